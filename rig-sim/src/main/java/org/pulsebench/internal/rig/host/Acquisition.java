package org.pulsebench.internal.rig.host;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pulsebench.api.SetupException;

/**
 * A stream of samples from a board, on one time base. It counts what is lost, and starts the board
 * again when that has been reset.
 */
public final class Acquisition {
  /** Longer than the longest timeout of the microcontroller's watchdog. */
  private static final int SILENCE_SECONDS = 10;

  /** The shortest message with a time in it has 19 bytes of 10 bits on the wire. */
  private static final double WIRE_SECONDS = 19 * 10.0 / ProtocolDriver.BAUD_RATE;

  private final BoardLink link;
  private final ProtocolDriver driver;
  private final SensorSettings settings;
  private final Consumer<SensorSample> sink;
  private final String firmware;
  private final double roundTripSeconds;
  private final List<ChannelCounter> counters = List.of(new ChannelCounter(), new ChannelCounter());
  private final BoardClock timeline = new BoardClock();
  private double heardAt;
  private double reportSeconds;
  private double settledSeconds;
  private int resets;

  /** Returns as soon as the board has started, which is time 0. Samples come in {@link #poll}. */
  public Acquisition(BoardLink link, SensorSettings settings, Consumer<SensorSample> sink) {
    this(link, settings, sink, 0);
  }

  /** As above, after timing this many round trips. */
  public Acquisition(
      BoardLink link, SensorSettings settings, Consumer<SensorSample> sink, int roundTrips) {
    this.link = link;
    this.driver = new ProtocolDriver(link);
    this.settings = settings;
    this.sink = sink;
    this.firmware = driver.identify();
    this.roundTripSeconds = driver.shortestRoundTripSeconds(roundTrips);
    startBoard();
  }

  /** Passes on the samples that have arrived. Waits a fraction of a second, unless it restarts. */
  public void poll() {
    for (BoardMessage message : driver.poll()) {
      if (message instanceof BoardMessage.Report report && !report.streaming()) {
        restart();
        return;
      }
      take(message);
    }
    if (link.seconds() - heardAt > SILENCE_SECONDS) {
      throw new SetupException(
          "no message for " + SILENCE_SECONDS + " s: the firmware hangs, or the line is broken");
    }
  }

  /** Passes on the samples that are still on their way, and settles the tallies. */
  public void stop() {
    BoardMessage.Report last = driver.stop(this::take);
    // A board that was reset at this very moment reports zeros.
    if (IntStream.range(0, counters.size())
        .allMatch(i -> last.channels().get(i).sent() >= counters.get(i).expectedSequence())) {
      take(last);
    }
  }

  public String firmware() {
    return firmware;
  }

  /** The latest time that the board has told. */
  public double seconds() {
    return timeline.latestSeconds();
  }

  /**
   * No sample from before this time is still to come. It is the time of the last report but one,
   * since after a stall the last report can overtake the samples that waited in the FIFOs.
   */
  public double settledSeconds() {
    return settledSeconds;
  }

  /** By the host's clock, the board's showed {@link #seconds} no later than this. */
  public double sentSeconds() {
    return heardAt - WIRE_SECONDS;
  }

  /** The shortest of those that were timed, or infinity. */
  public double roundTripSeconds() {
    return roundTripSeconds;
  }

  public int clockWraps() {
    return timeline.wraps();
  }

  public int resets() {
    return resets;
  }

  public long damagedFrames() {
    return driver.damagedFrames();
  }

  public ChannelTally tally(SensorChannel channel) {
    return counter(channel).tally();
  }

  private ChannelCounter counter(SensorChannel channel) {
    return counters.get(channel.number());
  }

  private void startBoard() {
    if (!driver.configure(settings)) {
      throw new SetupException(
          "the firmware '%s' refuses to sample at %s Hz".formatted(firmware, settings.rateHz()));
    }
    driver.start();
    heardAt = link.seconds();
  }

  private void restart() {
    double silentSince = heardAt;
    resets++;
    counters.forEach(ChannelCounter::boardWasReset);
    startBoard();
    timeline.resumeAfter(heardAt - silentSince);
  }

  private void take(BoardMessage message) {
    heardAt = link.seconds();
    if (message instanceof BoardMessage.SampleMessage reading) {
      counter(reading.channel()).admit(reading, timeline.seconds(reading.ticks())).ifPresent(sink);
    } else if (message instanceof BoardMessage.Report report) {
      settledSeconds = reportSeconds;
      reportSeconds = timeline.seconds(report.ticks());
      for (int i = 0; i < counters.size(); i++) {
        counters.get(i).update(report.channels().get(i));
      }
    }
  }
}
