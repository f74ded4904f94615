package org.pulsebench.internal.rig.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ProgramSourcesTest {
  private static final Pattern EXPORTED =
      Pattern.compile("(?m)^(?!static)\\w[\\w *]*[ *](\\w+)\\([^;{]*\\{");

  @Test
  void theBoardsFilesCallEachOtherInOneDirection() {
    Map<String, String> text = ProgramSources.board().files();
    assertThat(calls(text.get("wave.c"), text.get("fail.c"))).isTrue();
    List<String> left = new ArrayList<>(ProgramSources.board().compilationUnits());
    for (int round = 0; round < text.size(); round++) {
      List<String> others = List.copyOf(left);
      left.removeIf(
          file ->
              others.stream()
                  .noneMatch(
                      other -> !other.equals(file) && calls(text.get(file), text.get(other))));
    }
    assertThat(left).as("files in a circle, or above one").isEmpty();
  }

  private static boolean calls(String caller, String callee) {
    return EXPORTED
        .matcher(callee)
        .results()
        .anyMatch(name -> Pattern.compile("\\b" + name.group(1) + "\\(").matcher(caller).find());
  }
}
