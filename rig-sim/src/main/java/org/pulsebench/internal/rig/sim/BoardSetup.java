package org.pulsebench.internal.rig.sim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.rig.host.SensorChannel;

/**
 * What a simulated board measures, and what is wrong with it.
 *
 * @param waves a channel without one sees the test pattern
 * @param clockErrors 0.015 for a sensor whose oscillator runs 1.5 % fast
 * @param boardClockError the same for the microcontroller's
 */
public record BoardSetup(
    Map<SensorChannel, SensorWave> waves,
    Map<SensorChannel, Double> clockErrors,
    double boardClockError,
    List<Fault> faults) {
  /** The sensors' oscillators as far apart as they can be. */
  public static final Map<SensorChannel, Double> WORST_CLOCK_ERRORS =
      Map.of(SensorChannel.PALM, 0.015, SensorChannel.WRIST, -0.015);

  /** The board's arguments. The folder must last until the board has answered once. */
  List<String> options(ScratchFolder scratch) {
    List<String> options =
        new ArrayList<>(List.of("--board-clock-error", String.valueOf(boardClockError)));
    clockErrors.forEach(
        (channel, error) ->
            options.addAll(List.of("--clock-error", number(channel), error.toString())));
    faults.forEach(fault -> options.addAll(List.of("--fault", fault.forBoard())));
    waves.forEach(
        (channel, wave) -> {
          Path file = scratch.resolve(channel.toString());
          AtomicFile.write(
              file,
              IntStream.of(wave.counts())
                  .mapToObj(String::valueOf)
                  .collect(Collectors.joining("\n")));
          options.addAll(
              List.of("--wave", number(channel), file.toString(), String.valueOf(wave.rateHz())));
        });
    return options;
  }

  private static String number(SensorChannel channel) {
    return String.valueOf(channel.number());
  }
}
