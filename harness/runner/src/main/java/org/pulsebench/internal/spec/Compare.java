package org.pulsebench.internal.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Setting;

/** A spec's {@code compare}: the comparisons that it is about. Without any, all pairs are. */
public record Compare(
    @Setting("Pairs of methods, as in [[pulsegan, dae], [palm-gan, dae]].")
        List<List<String>> pairs,
    @Setting("A method that every other is compared with.") @Nullable String against) {
  static final Compare NONE = new Compare(List.of(), null);

  /** Each planned pair once, whichever way round it was written. */
  public List<List<String>> among(List<MethodSpec> methods) {
    Map<Set<String>, List<String>> planned = new LinkedHashMap<>();
    pairs.forEach(pair -> planned.putIfAbsent(Set.copyOf(pair), pair));
    for (MethodSpec method : methods) {
      if (against != null && !against.equals(method.name())) {
        planned.putIfAbsent(Set.of(method.name(), against), List.of(method.name(), against));
      }
    }
    return List.copyOf(planned.values());
  }
}
