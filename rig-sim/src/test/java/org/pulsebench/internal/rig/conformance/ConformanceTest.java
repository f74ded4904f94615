package org.pulsebench.internal.rig.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pulsebench.internal.checks.Check;
import org.pulsebench.internal.rig.Rigs;

class ConformanceTest {
  @Test
  void ourFirmwarePassesEveryCheckWithTenMinutesOfClocksThreePercentApart() {
    List<Check> checks =
        Conformance.simulated(Rigs.toolchain().board(), Rigs.firmware(), 600, check -> {});

    assertThat(checks)
        .hasSize(ConformanceCheck.values().length)
        .allMatch(check -> check.status() == Check.Status.PASSED);
    Map<String, String> details =
        checks.stream().collect(Collectors.toMap(Check::name, Check::detail));
    assertThat(details.get("sample rate")).isEqualTo("palm 101.50 Hz, wrist 98.50 Hz");
    assertThat(details.get("no loss or repeat"))
        .matches("palm 609\\d\\d in a row, wrist 591\\d\\d in a row");
    assertThat(details.get("timestamps")).endsWith("clock wraps crossed: 3");
    assertThat(details.get("FIFO overflow"))
        .matches("palm (\\d\\d) lost and \\1 reported, wrist (\\d\\d) lost and \\2 reported");
  }
}
