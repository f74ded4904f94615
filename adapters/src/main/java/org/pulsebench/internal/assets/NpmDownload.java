package org.pulsebench.internal.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Gets files with {@code npm pack}, which runs none of the package's code. */
record NpmDownload(Path npm) implements Download {
  private static final int PATIENCE_MINUTES = 3;

  @Override
  public List<byte[]> fetch(String npmName, List<String> names)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("pulsebench-npm");
    try {
      pack(npmName, folder);
      try (Stream<Path> files = Files.list(folder)) {
        return PackageArchive.read(
            files
                .filter(file -> file.toString().endsWith(".tgz"))
                .findFirst()
                .orElseThrow(() -> new IOException("npm wrote no archive")),
            names);
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private void pack(String npmName, Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("npm.log");
    Process process =
        new ProcessBuilder(
                npm.toString(),
                "pack",
                npmName,
                "--ignore-scripts",
                "--no-update-notifier",
                "--fetch-retries=1",
                "--loglevel=error")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        throw new IOException("npm took over " + PATIENCE_MINUTES + " minutes");
      }
    } finally {
      process.destroyForcibly();
    }
    if (process.exitValue() != 0) {
      String said = new String(Files.readAllBytes(log), UTF_8).lines().findFirst().orElse("");
      throw new IOException("npm exited with " + process.exitValue() + ": " + said.strip());
    }
  }
}
