package org.pulsebench.internal.spec;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.settings.Binder;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.Overlay;
import org.pulsebench.internal.settings.Problems;
import org.pulsebench.internal.settings.YamlReader;

/** Follows {@code extends}. */
final class Inheritance {
  static final String KEY = "extends";
  private static final int MAX_FILES = 32;

  private final Binder binder;
  private final Problems problems;
  private int files;

  Inheritance(Binder binder, Problems problems) {
    this.binder = binder;
    this.problems = problems;
  }

  /** The file laid over those that it extends. The name is not inherited. */
  Node load(Path file) {
    return load(file, List.of());
  }

  private Node load(Path file, List<Path> children) {
    Node own = YamlReader.read(file, problems);
    if (!(own instanceof Node.Entries)) {
      throw new InputException(
          file,
          1,
          (own.isEmpty() ? "is empty" : "is not a spec")
              + "; a spec is a map with version, datasets and methods");
    }
    Node parents = own.get(KEY);
    if (parents.isEmpty()) {
      return own;
    }
    List<Path> chain =
        Stream.concat(children.stream(), Stream.of(file.toAbsolutePath().normalize())).toList();
    Node base = new Node.Scalar(own.place(), null);
    for (Node parent : parents instanceof Node.Items list ? list.items() : List.of(parents)) {
      base = Overlay.merge(base, load(locate(parent, chain), chain));
    }
    return Overlay.merge(
        Overlay.set(base, "name", new Node.Scalar(own.place(), null), problems), own);
  }

  private Path locate(Node parent, List<Path> chain) {
    int before = problems.reports();
    Optional<Path> file =
        binder.text(parent, "").filter(name -> name.indexOf('\0') < 0).map(parent.place()::resolve);
    if (file.isEmpty() || !Files.isRegularFile(file.get())) {
      problems.add(parent, "there is no file " + file.map(Path::toString).orElse("to extend"));
    } else if (chain.contains(file.get())) {
      problems.add(parent, file.get() + " extends itself");
    } else if (++files > MAX_FILES) {
      problems.add(parent, "more than the limit of " + MAX_FILES + " extended files");
    }
    if (problems.reports() > before) {
      // Without the parent, the other problems found would be false ones.
      problems.raise();
    }
    return file.orElseThrow();
  }
}
