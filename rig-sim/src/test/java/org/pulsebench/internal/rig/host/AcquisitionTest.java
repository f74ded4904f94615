package org.pulsebench.internal.rig.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.rig.Rigs;
import org.pulsebench.internal.rig.sim.LockstepBoard;
import org.pulsebench.internal.rig.sim.LockstepBoard.Injected;

class AcquisitionTest {
  private final List<SensorSample> samples = new ArrayList<>();

  @Test
  void underNoiseThatNeverEndsNoWrongSampleIsAcceptedAndEveryLossIsCounted() {
    try (LockstepBoard board = Rigs.lockstep("noise@0")) {
      Acquisition acquisition = run(board, 30);
      assertThat(board.wires().bytesDropped()).isGreaterThan(400);
      assertThat(board.wires().bytesFlipped()).isGreaterThan(400);
      for (SensorChannel channel : SensorChannel.values()) {
        List<Injected> taken =
            board.injected().stream().filter(each -> each.channel() == channel).toList();
        assertThat(samples)
            .filteredOn(sample -> sample.channel() == channel)
            .allMatch(sample -> sample.count() == taken.get((int) sample.sequence()).count());
        ChannelTally tally = acquisition.tally(channel);
        assertThat(tally.lostOnLine()).isGreaterThan(300);
        // One sample may be taken while STOP is obeyed.
        assertThat(taken.size() - tally.received() - tally.lostOnLine()).isBetween(0L, 1L);
      }
    }
  }

  @Test
  void timeGoesOnAcrossAResetOfTheBoard() {
    try (LockstepBoard board = Rigs.lockstep("reset@2+1.5")) {
      assertThat(run(board, 6).resets()).isEqualTo(1);
      Map<Integer, Double> trueSeconds =
          board.injected().stream().collect(Collectors.toMap(Injected::count, Injected::seconds));
      var offsets =
          samples.stream()
              .mapToDouble(sample -> trueSeconds.get(sample.count()) - sample.seconds())
              .summaryStatistics();
      assertThat(offsets.getMax() - offsets.getMin()).as("one read of the line").isLessThan(0.06);
      assertThat(samples).filteredOn(SensorSample::afterGap).hasSize(4);
    }
  }

  /**
   * The pointers of a full FIFO equal those of an empty one, and one of these stalls fills it. The
   * last outlasts the overflow counter.
   */
  @Test
  void aStallOfAnyLengthAroundTheFifosDepthIsAccountedFor() {
    String[] stalls =
        IntStream.range(0, 20)
            .mapToObj(i -> "stall@" + (1 + i) + "+0." + (i < 19 ? 300 + 3 * i : 900))
            .toArray(String[]::new);
    try (LockstepBoard board = Rigs.lockstep(stalls)) {
      Acquisition acquisition = run(board, 22);
      for (SensorChannel channel : SensorChannel.values()) {
        long taken = board.injected().stream().filter(each -> each.channel() == channel).count();
        ChannelTally tally = acquisition.tally(channel);
        assertThat(tally.overflowed())
            .isPositive()
            .isEqualTo(board.sensors().get(channel).overflowed());
        assertThat(taken - tally.received() - tally.overflowed()).isBetween(0L, 1L);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "baud@0, Is the baud rate 115200",
    "reset@0+60, the line is silent",
    "reset@1+60, no message for 10 s"
  })
  void aBoardThatCannotBeHeardIsDiagnosed(String fault, String diagnosis) {
    try (LockstepBoard board = Rigs.lockstep(fault)) {
      assertThatThrownBy(() -> run(board, 30))
          .isInstanceOf(SetupException.class)
          .hasMessageContaining(diagnosis);
    }
  }

  @Test
  void theSameScriptGivesTheSameSamples() {
    try (LockstepBoard first = Rigs.lockstep("noise@0.5+1", "brown-out@1");
        LockstepBoard second = Rigs.lockstep("noise@0.5+1", "brown-out@1")) {
      assertThat(Rigs.acquire(first, 2)).hasSizeGreaterThan(300).isEqualTo(Rigs.acquire(second, 2));
    }
  }

  private Acquisition run(LockstepBoard board, double seconds) {
    Acquisition acquisition = new Acquisition(board, SensorSettings.DEFAULT, samples::add);
    while (board.seconds() < seconds) {
      acquisition.poll();
    }
    acquisition.stop();
    return acquisition;
  }
}
