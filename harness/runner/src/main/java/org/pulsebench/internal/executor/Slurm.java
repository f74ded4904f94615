package org.pulsebench.internal.executor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.api.SetupException;

/** Slurm's commands. Only those that work without an accounting database are used. */
final class Slurm {
  /** Reasons that no waiting cures: the request itself breaks a limit. */
  private static final Pattern HOPELESS =
      Pattern.compile(
          "Partition(TimeLimit|NodeLimit|Config)|BadConstraints|DependencyNeverSatisfied|Invalid(Account|QOS)|(Account|QOS)NotAllowed|MaxMemPerLimit|QOSMin.*|(QOS|Assoc)Max.*Per(Job|Node)(Limit)?");

  private static final Pattern ENDING =
      Pattern.compile("COMPLET.*|CANCELLED|FAILED|TIMEOUT|OUT_OF_MEMORY");

  /** An array that has elements pending or running. The reason is empty unless all are pending. */
  record Queued(String id, String reason) {
    boolean canNeverStart() {
      return HOPELESS.matcher(reason).matches();
    }
  }

  private final List<String> clusters = new CopyOnWriteArrayList<>();

  /** Jobs that these flags send to another cluster are listed and cancelled there. */
  Slurm(List<String> flags) {
    Matcher named =
        Pattern.compile("(?:^| )(?:--clusters?[= ]|-M ?)(\\S+)").matcher(String.join(" ", flags));
    Optional.ofNullable(named.find() ? named.group(1) : System.getenv("SBATCH_CLUSTERS"))
        .ifPresent(clusters::add);
  }

  /** Submits a job array and returns its id. */
  String submit(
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
    String[] idAndCluster =
        answer
            .lines()
            .filter(line -> line.matches("[0-9]+(;.+)?"))
            .findFirst()
            .orElseThrow(() -> new SetupException("sbatch gave no job id: " + answer))
            .split(";", 2);
    if (idAndCluster.length == 2 && !clusters.contains(idAndCluster[1])) {
      clusters.add(idAndCluster[1]);
    }
    return idAndCluster[0];
  }

  /** Slurm expands percent signs anywhere in the path, and has no way to write a backslash. */
  private static String logPattern(Path folder) {
    String path = folder.toString();
    return path.contains("\\") ? "/dev/null" : path.replace("%", "%%") + "/%x-%a.log";
  }

  /** Each array that is still pending or running, by its name. One that is only ending is not. */
  Map<String, Queued> active(Collection<String> names) throws InterruptedException {
    List<String> command = onOurClusters("squeue");
    command.addAll(
        List.of(
            "--noheader",
            "--all",
            "--user=" + System.getProperty("user.name"),
            "--name=" + String.join(",", names),
            "--format=%j %F %T %r"));
    Map<String, Queued> arrays = new HashMap<>();
    for (String line : call(command).lines().toList()) {
      String[] fields = line.strip().split(" +", 4);
      if (fields.length >= 3 && names.contains(fields[0]) && !ENDING.matcher(fields[2]).matches()) {
        String reason = fields[2].equals("PENDING") && fields.length == 4 ? fields[3] : "";
        arrays.merge(
            fields[0],
            new Queued(fields[1], reason),
            (one, other) -> one.reason.isEmpty() ? one : other);
      }
    }
    return arrays;
  }

  void cancel(Collection<String> ids) throws InterruptedException {
    if (!ids.isEmpty()) {
      call(cancelCommand(ids));
    }
  }

  List<String> cancelCommand(Collection<String> ids) {
    List<String> command = onOurClusters("scancel");
    command.addAll(ids);
    return command;
  }

  private List<String> onOurClusters(String program) {
    List<String> command = new ArrayList<>(List.of(program));
    if (!clusters.isEmpty()) {
      command.add("--clusters=" + String.join(",", clusters));
    }
    return command;
  }

  private static String call(List<String> command) throws InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's own filters, such as SQUEUE_STATES, would hide live jobs.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("SQUEUE_.*|SCANCEL_.*|SBATCH_WAIT"));
    try {
      Process process = builder.start();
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
