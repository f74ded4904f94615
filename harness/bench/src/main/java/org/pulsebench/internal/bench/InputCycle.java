package org.pulsebench.internal.bench;

import java.util.List;

/** Hands out inputs in turn, so that the processor cannot learn the branches of a single one. */
final class InputCycle<T> {
  private final List<T> items;
  private int next;

  InputCycle(List<T> items) {
    this.items = List.copyOf(items);
  }

  T next() {
    T item = items.get(next);
    next = (next + 1) % items.size();
    return item;
  }

  List<T> all() {
    return items;
  }
}
