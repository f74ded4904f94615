package org.pulsebench.internal.bench;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.util.Version;
import org.pulsebench.internal.plan.ProductVersion;

/** What a timing depends on, besides the hardware and the code that is timed. */
final class TimingConditions {
  private TimingConditions() {}

  static Map<String, String> of(ProfiledMethods stage, TimingBudget budget, boolean ofRun) {
    Map<String, String> conditions = new LinkedHashMap<>();
    conditions.put("pulsebench", ProductVersion.version() + ", commit " + ProductVersion.commit());
    conditions.put("java", System.getProperty("java.vm.name") + " " + Runtime.version());
    conditions.put(
        "collectors",
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .map(GarbageCollectorMXBean::getName)
            .collect(Collectors.joining(", ")));
    conditions.put("jmh", Version.getPlainVersion() + ", sampled wall time");
    conditions.put(
        "forks", budget.forks() + (ofRun ? ", and " + budget.latencyForks() + " for latency" : ""));
    conditions.put(
        "each fork",
        plain(budget.warmupSeconds())
            + " s warm-up, "
            + plain(budget.measureSeconds())
            + " s measured");
    conditions.put(
        "input",
        "synthetic windows of "
            + stage.samples()
            + " samples at "
            + plain(stage.protocol().rateHz())
            + " Hz");
    double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    conditions.put("load average", load < 0 ? "unknown" : String.format(Locale.ROOT, "%.1f", load));
    return conditions;
  }

  /** Whether more wants to run than the cores can hold. */
  static boolean busy() {
    return ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()
        > Runtime.getRuntime().availableProcessors();
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
