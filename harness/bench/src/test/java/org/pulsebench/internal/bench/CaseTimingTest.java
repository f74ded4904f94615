package org.pulsebench.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.runner.RunnerException;
import org.pulsebench.api.InputException;
import org.pulsebench.results.Latency;

class CaseTimingTest {
  @Test
  void noiseIsHalfOfStudentsInterval() {
    // A deviation of 2, and 4.3027 from the table for two degrees of freedom.
    assertThat(CaseTiming.halfWidth(8, 10, 12)).isCloseTo(4.3027 * 2 / Math.sqrt(3), within(1e-3));
    assertThat(CaseTiming.halfWidth(5, 5, 5)).isZero();
  }

  @Test
  void throughputCountsEveryWindowOfABatch() {
    Latency.Timing timing = new Latency.Timing(1, 0, 9, 0);
    BenchmarkCase batch =
        new BenchmarkCase(
            HotPathGroup.INFERENCE,
            "net",
            new BenchmarkCase.Load(InferenceEngine.PYTORCH, 16, 1, null));
    assertThat(new CaseTiming(batch, timing, 2, 0, 1).perSecond()).isEqualTo(8000);
    assertThat(
            new CaseTiming(new BenchmarkCase(HotPathGroup.ROUGH, "pos"), timing, 2, 0, 1)
                .perSecond())
        .isEqualTo(500);
  }

  @Test
  void aForksOwnErrorIsDugOutOfJmhsWrapping() {
    Exception wrapper = new Exception("Benchmark error");
    wrapper.addSuppressed(new InputException("no face was found", new IOException("detail")));
    assertThat(JmhRunner.reason(new RunnerException("caught", wrapper)))
        .isEqualTo("no face was found");
  }
}
