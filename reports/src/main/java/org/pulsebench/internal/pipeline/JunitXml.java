package org.pulsebench.internal.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.markup.Element;

/** Writes checks as JUnit XML, which every CI server can show. */
public final class JunitXml {
  private JunitXml() {}

  public static void write(Path file, String suiteName, List<Check> checks) {
    Element suite =
        counted(Element.of("testsuite"), suiteName, checks)
            .with("skipped", count(checks, Check.Status.SKIPPED))
            .text("\n");
    checks.forEach(check -> suite.add(testCase(check)).text("\n"));
    Element suites = counted(Element.of("testsuites"), suiteName, checks).add(suite);
    AtomicFile.write(file, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + suites + "\n");
  }

  private static Element counted(Element suite, String name, List<Check> checks) {
    return suite
        .with("name", name)
        .with("tests", checks.size())
        .with("failures", count(checks, Check.Status.FAILED))
        .with("errors", 0);
  }

  private static long count(List<Check> checks, Check.Status status) {
    return checks.stream().filter(check -> check.status() == status).count();
  }

  private static Element testCase(Check check) {
    return Element.of("testcase")
        .with("classname", check.suite())
        .with("name", check.name())
        .add(
            switch (check.status()) {
              case PASSED -> Element.of("system-out", check.detail());
              case FAILED -> Element.of("failure", check.detail()).with("message", check.detail());
              case SKIPPED -> Element.of("skipped").with("message", check.detail());
            });
  }
}
