package org.pulsebench.internal.executor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pulsebench.api.SetupException;

/** Slurm's commands. Only those that work without an accounting database are used. */
final class Slurm {
  private Slurm() {}

  /** Submits a job array and returns its id. */
  static String submit(
      String name, Path script, int elements, Collection<String> after, List<String> flags)
      throws InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + name,
                "--array=0-" + (elements - 1),
                "--chdir=" + script.resolveSibling(""),
                "--output=" + logPattern(script.resolveSibling(""))));
    if (!after.isEmpty()) {
      // With afterok, a failed array would hold the later ones for ever.
      command.add("--dependency=afterany:" + String.join(":", after));
    }
    command.addAll(flags);
    command.add(script.toString());
    String answer = call(command);
    return answer
        .lines()
        .filter(line -> line.matches("[0-9]+(;.*)?"))
        .findFirst()
        .orElseThrow(() -> new SetupException("sbatch gave no job id: " + answer))
        .replaceFirst(";.*", "");
  }

  /** Slurm expands percent signs anywhere in the path, and has no way to write a backslash. */
  private static String logPattern(Path folder) {
    String path = folder.toString();
    return path.contains("\\") ? "/dev/null" : path.replace("%", "%%") + "/%x-%a.log";
  }

  /** The id of each array that is still pending or running, by its name. */
  static Map<String, String> active(Collection<String> names) throws InterruptedException {
    Map<String, String> ids = new HashMap<>();
    for (String line :
        call(List.of(
                "squeue",
                "--noheader",
                "--user=" + System.getProperty("user.name"),
                "--name=" + String.join(",", names),
                "--format=%j %F"))
            .lines()
            .toList()) {
      String[] fields = line.strip().split(" ", 2);
      if (fields.length == 2 && names.contains(fields[0])) {
        ids.put(fields[0], fields[1]);
      }
    }
    return ids;
  }

  static void cancel(Collection<String> ids) throws InterruptedException {
    if (!ids.isEmpty()) {
      call(Stream.concat(Stream.of("scancel"), ids.stream()).toList());
    }
  }

  private static String call(List<String> command) throws InterruptedException {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.waitFor() != 0) {
        throw new SetupException(command.get(0) + " failed: " + output);
      }
      return output;
    } catch (IOException e) {
      throw new SetupException(
          "cannot run " + command.get(0) + "; --executor slurm needs Slurm's commands on the PATH",
          e);
    }
  }
}
