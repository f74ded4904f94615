package org.pulsebench.internal.rig.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.InputException;

class FaultTest {
  @ParameterizedTest
  @CsvSource({
    "unplug:wrist@5+2, unplug 2 80000000 112000000",
    "brown-out:palm@0.5, brown-out 1 8000000 8000000",
    "stall@1, stall 3 16000000 24000000",
    "noise@0, noise 3 0 16000000000000000"
  })
  void reachesTheBoardInCycles(String typed, String forBoard) {
    assertThat(Fault.parse(typed).forBoard()).isEqualTo(forBoard);
  }

  @ParameterizedTest
  @CsvSource({
    "unplug, KIND[:CHANNEL]@START",
    "unplug@-1, KIND[:CHANNEL]@START",
    "brownout@1, did you mean 'brown-out'",
    "unplug:wirst@1, did you mean 'wrist'",
    "hang:palm@1, the whole board"
  })
  void aMistakeIsExplained(String typed, String explanation) {
    assertThatThrownBy(() -> Fault.parse(typed))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(typed, explanation);
  }
}
