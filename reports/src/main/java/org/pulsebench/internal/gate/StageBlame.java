package org.pulsebench.internal.gate;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.markup.FigureText;
import org.pulsebench.internal.summary.WindowStage;
import org.pulsebench.results.Latency;

/** Names the stage behind a latency that failed. */
final class StageBlame {
  private StageBlame() {}

  /** Empty unless both profiles have stages. */
  static Optional<String> growth(Latency.Timing baseline, Latency.Timing current) {
    Latency.Breakdown before = baseline.breakdown();
    Latency.Breakdown after = current.breakdown();
    if (before == null || after == null) {
      return Optional.empty();
    }
    WindowStage stage = largest(each -> each.ms(after) - each.ms(before));
    if (stage.ms(after) <= stage.ms(before)) {
      return Optional.of("no stage's median grew");
    }
    String text =
        "the "
            + stage.label()
            + " grew most, from "
            + FigureText.figure(stage.ms(before))
            + " to "
            + FigureText.figure(stage.ms(after))
            + " ms";
    Optional<String> operator =
        after.operatorsMs().entrySet().stream()
            .filter(entry -> stage == WindowStage.NETWORK && !before.operatorsMs().isEmpty())
            .max(
                Comparator.comparingDouble(
                    entry ->
                        entry.getValue() - before.operatorsMs().getOrDefault(entry.getKey(), 0.0)))
            .map(entry -> ", and in it " + entry.getKey());
    return Optional.of(text + operator.orElse(""));
  }

  static Optional<String> slowest(Latency.@Nullable Timing timing) {
    return Optional.ofNullable(timing)
        .map(Latency.Timing::breakdown)
        .map(
            stages -> {
              WindowStage stage = largest(each -> each.ms(stages));
              return "the "
                  + stage.label()
                  + " takes longest, "
                  + FigureText.figure(stage.ms(stages))
                  + " ms";
            });
  }

  private static WindowStage largest(ToDoubleFunction<WindowStage> size) {
    return Stream.of(WindowStage.values()).max(Comparator.comparingDouble(size)).orElseThrow();
  }
}
