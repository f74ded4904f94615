package org.pulsebench.internal.rig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.pulsebench.internal.rig.host.Acquisition;
import org.pulsebench.internal.rig.host.BoardLink;
import org.pulsebench.internal.rig.host.SensorChannel;
import org.pulsebench.internal.rig.host.SensorSample;
import org.pulsebench.internal.rig.host.SensorSettings;
import org.pulsebench.internal.rig.sim.BoardSetup;
import org.pulsebench.internal.rig.sim.BoardSimulator;
import org.pulsebench.internal.rig.sim.Fault;
import org.pulsebench.internal.rig.sim.LockstepBoard;
import org.pulsebench.internal.rig.sim.ProgramSources;
import org.pulsebench.internal.rig.sim.SensorWave;
import org.pulsebench.internal.rig.sim.Toolchain;
import org.pulsebench.testing.Tools;

/** Our firmware on simulated boards. Each method skips the test where the tools are missing. */
public final class Rigs {
  private Rigs() {}

  public static Toolchain toolchain() {
    Tools.require("avr", "avr-gcc", "gcc");
    Tools.require("avr", Toolchain.simavrIsInstalled(), "needs libsimavr-dev");
    return new Toolchain();
  }

  public static Path firmware() {
    return toolchain().firmware(ProgramSources.firmware()).elf();
  }

  public static LockstepBoard lockstep(String... faults) {
    LockstepBoard board = new LockstepBoard(toolchain().board(), firmware());
    Stream.of(faults).map(Fault::parse).forEach(board::inject);
    return board;
  }

  /** On a pseudo-terminal, running as fast as it is read. */
  public static BoardSimulator fast(SensorWave palm, SensorWave wrist) {
    return new BoardSimulator(
        toolchain().board(),
        firmware(),
        new BoardSetup(
            Map.of(SensorChannel.PALM, palm, SensorChannel.WRIST, wrist),
            BoardSetup.WORST_CLOCK_ERRORS,
            0,
            List.of()),
        new BoardSimulator.Service(OptionalInt.empty(), true, OptionalDouble.empty()));
  }

  /** Acquires for some seconds of the board's time. */
  public static List<SensorSample> acquire(BoardLink link, double seconds) {
    List<SensorSample> samples = new ArrayList<>();
    Acquisition acquisition = new Acquisition(link, SensorSettings.DEFAULT, samples::add);
    while (acquisition.seconds() < seconds) {
      acquisition.poll();
    }
    acquisition.stop();
    return samples;
  }

  public static int[] counts(List<SensorSample> samples, SensorChannel channel) {
    return samples.stream()
        .filter(sample -> sample.channel() == channel)
        .mapToInt(SensorSample::count)
        .toArray();
  }
}
