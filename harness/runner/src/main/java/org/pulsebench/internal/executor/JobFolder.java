package org.pulsebench.internal.executor;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pulsebench.api.Device;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.CacheFolder;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.plan.Plan;

/**
 * A plan as other processes see it: a folder in the cache with the resolved spec, and their logs.
 */
record JobFolder(String id, Path folder, Cache cache, Device device) {
  static final String SPEC = "spec.yaml";

  /** The same plan gives the same job, which is how a restarted client finds it. */
  static JobFolder create(Plan plan, Cache cache) {
    String spec = plan.experiment().spec().toYaml();
    Hasher hasher = new Hasher().add(cache.root().toString()).add(spec);
    plan.tasks().forEach(task -> hasher.add(task.key()));
    String id = hasher.hex().substring(0, 16);
    JobFolder job = new JobFolder(id, cache.jobs().resolve(id), cache, plan.device());
    AtomicFile.write(job.folder().resolve(SPEC), spec);
    return job;
  }

  /**
   * Starts a {@link WorkerMain} with this JVM's code and memory settings. Task keys go after it.
   */
  List<String> workerCommand() {
    List<String> command = javaCommand(folder, WorkerMain.class);
    command.addAll(List.of(cache.root().toString(), folder.toString(), device.name()));
    return command;
  }

  /** A JVM like this one, which leaves any crash log in {@code folder}. */
  static List<String> javaCommand(Path folder, Class<?> main) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-DOPT_OUT_TRACKING=true",
                "-Dai.djl.offline=true",
                "-Dpulsebench.cache=" + CacheFolder.locate(),
                "-XX:+UseSerialGC",
                "-XX:ErrorFile=" + folder.resolve("crash-%p.log")));
    java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            option ->
                option.matches(
                    "-Xm[xsn].*|--enable-native-access.*|-Dsun.misc.unsafe.*|-Djava.io.tmpdir=.*|-Dpulsebench.(torch|nfs).*"))
        .forEach(command::add);
    command.addAll(List.of("-cp", classPath(), main.getName()));
    return command;
  }

  private static String classPath() {
    return PluginJars.classPath().stream()
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }
}
