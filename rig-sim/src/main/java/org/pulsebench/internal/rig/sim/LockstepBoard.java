package org.pulsebench.internal.rig.sim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.ProtocolDriver;
import org.pulsebench.internal.rig.host.SensorChannel;

/**
 * A simulated board whose time passes only while it is read, so that a run is the same on every
 * machine and under any load. It tells what its sensors really measured: a pattern in which no
 * value occurs twice within 21 minutes at 100 Hz.
 */
public final class LockstepBoard implements BoardLink {
  private static final double USUAL_STEP_SECONDS = 0.05;

  private final ScratchFolder scratch = ScratchFolder.temporary();
  private final long stepCycles;
  private final BoardProcess process;
  private final StringBuilder unsent = new StringBuilder();
  private final List<Injected> injected = new ArrayList<>();
  private final Map<SensorChannel, Integer> samplesTaken = new EnumMap<>(SensorChannel.class);
  private final Map<SensorChannel, SensorState> sensors = new EnumMap<>(SensorChannel.class);
  private Wires wires = new Wires(0, 0, 0, 0);
  private double seconds;

  /** A sample as a sensor took it. The index counts that sensor's samples. */
  public record Injected(SensorChannel channel, int index, double seconds, int count) {}

  /** A sensor's registers, and what follows from them. */
  public record SensorState(
      double rateHz, int status, int mode, int adcConfig, int redCurrent, long overflowed) {}

  /** What an instrument on the wires would have seen so far. */
  public record Wires(int baudRate, double fastestSclHz, long bytesDropped, long bytesFlipped) {}

  public LockstepBoard(Path board, Path firmware) {
    this(
        board,
        firmware,
        new BoardSetup(Map.of(), BoardSetup.WORST_CLOCK_ERRORS, 0, List.of()),
        USUAL_STEP_SECONDS);
  }

  /** Each read takes one step. All times are by the board's own clock. */
  public LockstepBoard(Path board, Path firmware, BoardSetup setup, double stepSeconds) {
    stepCycles = Fault.cycles(stepSeconds);
    try {
      process = new BoardProcess(board, firmware, setup.options(scratch), List.of("--lockstep"));
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  public void inject(Fault fault) {
    process.send("fault " + fault.forBoard());
  }

  @Override
  public byte[] read() {
    process.send("run " + stepCycles + " " + unsent);
    unsent.setLength(0);
    while (true) {
      String[] words = process.expect();
      switch (words[0]) {
        case "sample" -> noteSample(words);
        case "sensor" -> noteSensor(words);
        case "wires" -> noteWires(words);
        case "paused" -> {
          seconds = secondsOf(words[1]);
          return HexFormat.of().parseHex(words[2]);
        }
        // Some builds of simavr print remarks of their own.
        default -> {}
      }
    }
  }

  @Override
  public void write(byte[] bytes) {
    unsent.append(HexFormat.of().formatHex(bytes));
  }

  /** Since power-on. */
  @Override
  public double seconds() {
    return seconds;
  }

  public List<Injected> injected() {
    return Collections.unmodifiableList(injected);
  }

  /** Known once the board has been read. */
  public Map<SensorChannel, SensorState> sensors() {
    return Map.copyOf(sensors);
  }

  public Wires wires() {
    return wires;
  }

  @Override
  public void close() {
    process.close();
    scratch.close();
  }

  private void noteSample(String[] words) {
    SensorChannel channel = channelOf(words[1]);
    int index = samplesTaken.merge(channel, 1, Integer::sum) - 1;
    injected.add(new Injected(channel, index, secondsOf(words[2]), Integer.parseInt(words[3])));
  }

  private void noteSensor(String[] words) {
    sensors.put(
        channelOf(words[1]),
        new SensorState(
            Double.parseDouble(words[2]),
            Integer.parseInt(words[3]),
            Integer.parseInt(words[4]),
            Integer.parseInt(words[5]),
            Integer.parseInt(words[6]),
            Long.parseLong(words[7])));
  }

  private void noteWires(String[] words) {
    double period = secondsOf(words[2]);
    wires =
        new Wires(
            Integer.parseInt(words[1]),
            period > 0 ? 1 / period : 0,
            Long.parseLong(words[3]),
            Long.parseLong(words[4]));
  }

  private static SensorChannel channelOf(String number) {
    return SensorChannel.numbered(Integer.parseInt(number)).orElseThrow();
  }

  private static double secondsOf(String cycles) {
    return Long.parseLong(cycles) / ProtocolDriver.TICKS_PER_SECOND;
  }
}
