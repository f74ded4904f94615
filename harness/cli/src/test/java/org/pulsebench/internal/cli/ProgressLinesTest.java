package org.pulsebench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLinesTest {
  private final StringWriter text = new StringWriter();
  private long now;

  private void train(boolean terminal) {
    ProgressLines lines = new ProgressLines(new PrintWriter(text), terminal, () -> now);
    for (int second = 0; second <= 40; second++) {
      now = second * 1000L;
      lines.progress("train", second / 10.0, 4);
    }
  }

  @Test
  void aLogGetsAFewPlainLinesWithTheTimeLeft() {
    train(false);
    assertThat(text.toString())
        .isEqualTo(
            """
        train    37%  1/4  0:25 left
        train    75%  3/4  0:10 left
        train   100%  4/4  done in 0:40
        """);
  }

  @Test
  void aTerminalGetsOneBarThatRedraws() {
    train(true);
    assertThat(text.toString())
        .contains("\rtrain   [==============              ]  50%  2/4  0:20 left")
        .containsOnlyOnce("\n");
  }
}
