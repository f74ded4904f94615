package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pulsebench.testing.TestData;

/** Holds the compiled product to what each {@code package-info.java} says that it may use. */
class PackageDirectionTest {
  private static final String ROOT = "org.pulsebench.";
  private static final Pattern MAY_USE = Pattern.compile("<p>May use: (.*)\\. /");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              place -> !place.contains("-tests.jar") && !place.contains("jmh_generated"))
          .importPackages("org.pulsebench");

  private static String shortName(String fullName) {
    return fullName.replace(ROOT, "").replace("internal.", "");
  }

  private static List<Path> sources() throws IOException {
    List<Path> found = new ArrayList<>();
    for (String module : List.of("harness", "adapters", "reports", "rig-sim")) {
      try (Stream<Path> files = Files.walk(TestData.checkout().resolve(module))) {
        files
            .filter(file -> file.toString().matches(".*/src/main/java/.*\\.java"))
            .forEach(found::add);
      }
    }
    return found;
  }

  @Test
  void noPackagesDependOnEachOtherInACircle() {
    SlicesRuleDefinition.slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageSaysWhatItMayUseAndUsesNothingElse() throws IOException {
    Map<String, Set<String>> allowed = new TreeMap<>();
    for (Path file : sources()) {
      if (file.endsWith("package-info.java")) {
        String text = Files.readString(file).replaceAll("[\\s*]+", " ");
        Matcher uses = MAY_USE.matcher(text);
        assertThat(uses.find()).as(file.toString()).isTrue();
        allowed.put(
            shortName(text.replaceAll(".* package ([\\w.]+);.*", "$1")),
            Set.of(uses.group(1).split(", ", -1)));
      }
    }

    Set<String> beyond = new TreeSet<>();
    for (JavaClass user : PRODUCT) {
      String from = shortName(user.getPackageName());
      assertThat(allowed).containsKey(from);
      for (Dependency dependency : user.getDirectDependenciesFromSelf()) {
        String target = dependency.getTargetClass().getBaseComponentType().getPackageName();
        String to = shortName(target);
        if (target.startsWith(ROOT)
            && !to.equals(from)
            && !allowed.get(from).contains(to)
            && !allowed.get(from).contains("any package")) {
          beyond.add(from + " -> " + to);
        }
      }
    }
    assertThat(PRODUCT).hasSizeGreaterThan(500);
    assertThat(beyond).isEmpty();
  }

  @Test
  void noClassNameIsUsedTwice() throws IOException {
    assertThat(
            sources().stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java")))
        .doesNotHaveDuplicates();
  }
}
