package org.pulsebench.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
  @Test
  void numbersSortByValueFromAnyOrder() {
    List<String> sorted =
        List.of(
            "01",
            "1",
            "2",
            "p2/v9",
            "p2/v10",
            "p10",
            "subject",
            "subject9",
            "subject10",
            "x99999999999999999999998",
            "x99999999999999999999999");
    for (int seed = 0; seed < 50; seed++) {
      List<String> shuffled = new ArrayList<>(sorted);
      Collections.shuffle(shuffled, new Random(seed));
      shuffled.sort(NaturalOrder.TEXT);
      assertThat(shuffled).isEqualTo(sorted);
    }
  }
}
