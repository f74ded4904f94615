package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.internal.datasets.Previews;
import org.pulsebench.internal.datasets.TraceSource;
import picocli.CommandLine.Option;

/**
 * The option that shows what is measured. Previews are written before the traces are read, since
 * they are wanted most when no skin is found.
 */
final class PreviewOption {
  @Option(
      names = "--preview",
      paramLabel = "FOLDER",
      description = "Write a few frames with the measured regions drawn on them. They show people.")
  private @Nullable Path folder;

  void write(TraceSource source, Path file, PrintWriter err) {
    if (folder != null) {
      String name = String.valueOf(file.toAbsolutePath().normalize().getFileName());
      report(Previews.write(source, name, checked(folder)).size(), err);
    }
  }

  void write(List<Recording> recordings, PrintWriter err) {
    if (folder != null) {
      Path into = checked(folder);
      report(recordings.parallelStream().mapToInt(each -> written(each, into)).sum(), err);
    }
  }

  private static Path checked(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder, "--preview needs a folder, and this is a file");
    }
    return folder;
  }

  private static int written(Recording recording, Path into) {
    try {
      return Previews.write(recording, into).size();
    } catch (InputException e) {
      // The audit reads the same footage next, and names the cause.
      return 0;
    }
  }

  private void report(int count, PrintWriter err) {
    err.println(
        count == 0
            ? "No preview: there is no readable video"
            : "Wrote " + count + (count == 1 ? " preview to " : " previews to ") + folder);
    err.flush();
  }
}
