package org.pulsebench.internal.assets;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A way to get files of an npm package, whose content the caller checks. */
@FunctionalInterface
interface Download {
  List<byte[]> fetch(String npmName, List<String> names) throws IOException, InterruptedException;

  /**
   * Prefers npm, which knows the user's registry, proxy and certificates. A failing npm is reported
   * rather than bypassed, since its settings may be a site's policy.
   */
  static Download forThisMachine() {
    return npmOn(System.getenv().getOrDefault("PATH", ""))
        .<Download>map(NpmDownload::new)
        .orElseGet(() -> new HttpDownload(URI.create("https://cdn.jsdelivr.net/")));
  }

  static Optional<Path> npmOn(String searchPath) {
    String name = File.separatorChar == '\\' ? "npm.cmd" : "npm";
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(searchPath)
        .filter(folder -> !folder.isEmpty())
        .map(folder -> new File(folder, name))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }
}
