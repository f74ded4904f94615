package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.pulsebench.internal.executor.ProgressObserver;

/** Shows a run's progress: one bar that redraws on a terminal, and plain lines anywhere else. */
final class ProgressLines implements ProgressObserver {
  private static final int BAR_WIDTH = 28;
  private static final long REDRAW_MILLIS = 100;
  private static final long PLAIN_LINE_MILLIS = 15_000;

  /** A stage that ends sooner than this is not worth a line. */
  private static final long QUIET_MILLIS = 500;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier millis;
  private String stage = "";
  private long stageStart;
  private long lastEvent;
  private long lastShown;
  private double doneAtStart;
  private boolean barOpen;

  ProgressLines(PrintWriter err, boolean terminal, LongSupplier millis) {
    this.err = err;
    this.terminal = terminal;
    this.millis = millis;
    this.lastEvent = millis.getAsLong();
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static ProgressLines on(PrintWriter err) {
    return new ProgressLines(
        err, Boolean.getBoolean("pulsebench.terminal"), () -> System.nanoTime() / 1_000_000);
  }

  @Override
  public synchronized void progress(String name, double done, int total) {
    long now = millis.getAsLong();
    if (!name.equals(stage)) {
      stage = name;
      stageStart = lastEvent;
      lastShown = now;
      doneAtStart = done;
    }
    lastEvent = now;
    boolean finished = done >= total;
    if (now - stageStart < QUIET_MILLIS
        || (!finished && now - lastShown < (terminal ? REDRAW_MILLIS : PLAIN_LINE_MILLIS))) {
      return;
    }
    lastShown = now;
    show(
        done / total,
        (int) done + "/" + total + "  " + timing(now - stageStart, done, total),
        finished);
  }

  @Override
  public synchronized void note(String message) {
    err.print((barOpen ? "\n" : "") + message + "\n");
    err.flush();
    barOpen = false;
    lastEvent = millis.getAsLong();
  }

  private String timing(long elapsedMillis, double done, int total) {
    if (done >= total) {
      return "done in " + clock(elapsedMillis);
    }
    // A resumed stage starts ahead, which says nothing about its speed.
    return done <= doneAtStart
        ? clock(elapsedMillis)
        : clock(Math.round(elapsedMillis * (total - done) / (done - doneAtStart))) + " left";
  }

  private void show(double share, String text, boolean finished) {
    int filled = (int) (share * BAR_WIDTH);
    String bar = terminal ? "[" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " : "";
    String line =
        String.format(Locale.ROOT, "%-8s%s%3d%%  %s", stage, bar, (int) (share * 100), text);
    barOpen = terminal && !finished;
    err.print((terminal ? "\r" + line + "\033[K" : line) + (barOpen ? "" : "\n"));
    err.flush();
  }

  private static String clock(long millis) {
    long seconds = Math.round(millis / 1000.0);
    return seconds >= 3600
        ? String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
        : String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
  }
}
