package org.pulsebench.internal.runs;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.CodeHash;
import org.pulsebench.internal.executor.PluginJars;
import org.pulsebench.internal.files.Hardware;
import org.pulsebench.internal.plan.Plan;
import org.pulsebench.internal.plan.ProductVersion;
import org.pulsebench.internal.plan.Task;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.settings.SettingKey;
import org.pulsebench.results.Provenance;

/** Records what a run was computed from, with and on. */
final class ProvenanceRecorder {
  /** The libraries whose version can change a figure. */
  private static final Pattern LIBRARY =
      Pattern.compile(
          "(JTransforms|commons-math3|ffmpeg|tensorflow-lite|pytorch-engine|pytorch-native-[a-z0-9]+|onnxruntime)-([0-9][0-9.-]*[0-9]).*\\.jar");

  private ProvenanceRecorder() {}

  static Provenance of(Plan plan, Cache cache, Instant started) {
    double seconds = Duration.between(started, Instant.now()).toMillis() / 1000.0;
    return new Provenance(
        Provenance.FORMAT,
        versions(),
        hardware(plan, cache),
        plan.inputs(),
        started.toString(),
        seconds);
  }

  private static Map<String, String> versions() {
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("pulsebench", ProductVersion.version());
    versions.put("commit", ProductVersion.commit());
    versions.put(
        "code",
        CodeHash.of(
            Stream.of(Plugins.adapters(), Plugins.roughMethods(), Plugins.models())
                .flatMap(installed -> installed.values().stream())
                .<Class<?>>map(Object::getClass)
                .toList()));
    versions.put("java", System.getProperty("java.vendor") + " " + Runtime.version());
    for (Path entry : PluginJars.classPath()) {
      Matcher library = LIBRARY.matcher(String.valueOf(entry.getFileName()));
      if (library.matches()) {
        versions.put(library.group(1), library.group(2));
      }
    }
    return versions;
  }

  /** The machines that computed the tasks, with every value where they differ. */
  private static Map<String, String> hardware(Plan plan, Cache cache) {
    Map<String, String> hardware = new LinkedHashMap<>(Hardware.describe());
    Map<String, Set<String>> seen = new HashMap<>();
    for (Task task : plan.tasks()) {
      cache
          .hardware(task.key())
          .forEach(
              (fact, value) -> seen.computeIfAbsent(fact, unused -> new TreeSet<>()).add(value));
    }
    seen.forEach((fact, values) -> hardware.put(fact, String.join("; ", values)));
    hardware.put("device", SettingKey.word(plan.device()));
    return hardware;
  }
}
