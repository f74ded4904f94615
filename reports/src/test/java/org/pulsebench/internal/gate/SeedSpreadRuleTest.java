package org.pulsebench.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pulsebench.internal.gate.SeedSpreadRule.Seeds;
import org.pulsebench.internal.ranking.StoredRun;
import org.pulsebench.internal.summary.Metric;
import org.pulsebench.testing.FakeRun;

class SeedSpreadRuleTest {
  @TempDir Path folder;

  /** The upper tail of Student's distribution with two degrees of freedom. */
  private static double tail(double t) {
    return 0.5 - t / (2 * Math.sqrt(2 + t * t));
  }

  @Test
  void thePValueIsStudents() {
    Seeds three = new Seeds(3, 2, 0.5);
    double t = 1 / (0.5 * Math.sqrt(1 + 1 / 3.0));

    assertThat(SeedSpreadRule.p(three, new Seeds(1, 3, 0), false)).isCloseTo(tail(t), within(1e-9));
    assertThat(SeedSpreadRule.p(three, new Seeds(1, 3, 0), true)).isCloseTo(tail(-t), within(1e-9));
    assertThat(SeedSpreadRule.p(three, new Seeds(3, 6, 50), false))
        .isCloseTo(2 * tail(4 / (0.5 * Math.sqrt(2 / 3.0))), within(1e-9));
  }

  /** Two models whose error is log-normal from seed to seed, by far more than the tolerance. */
  private StoredRun threeSeeds(String name, Random random) {
    FakeRun run = FakeRun.ofSubjects(2).windows(2).seeds(1L, 2L, 3L);
    for (String method : List.of("a", "b")) {
      double[] errors = new double[3];
      for (int seed = 0; seed < errors.length; seed++) {
        errors[seed] = 3 * Math.exp(0.25 * random.nextGaussian());
      }
      int[] window = {0};
      run.method(method, (reference, noise) -> reference + errors[window[0]++ / 4 % 3]);
    }
    return StoredRun.read(run.write(folder.resolve(name)));
  }

  @Test
  void threeOtherSeedsOfAnUnchangedModelPassNineTimesInTen() {
    Random random = new Random(1);
    List<StoredRun> runs = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      runs.add(threeSeeds("run" + i, random));
    }
    int trials = 0;
    int passed = 0;
    for (int i = 0; i < runs.size(); i++) {
      for (int step = 1; step <= 5; step++, trials++) {
        Gate gate =
            Regressions.check(
                runs.get(i),
                runs.get((i + step) % runs.size()),
                new Tolerances(List.of()),
                List.of(Metric.SDNN_MAE_MS),
                false);
        passed += gate.passed() ? 1 : 0;
      }
    }

    assertThat(passed / (double) trials).isGreaterThanOrEqualTo(0.9);
  }
}
