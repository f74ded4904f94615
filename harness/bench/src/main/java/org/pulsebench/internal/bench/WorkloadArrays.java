package org.pulsebench.internal.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** A workload's inputs and outputs by name, as the Python baselines read them. */
record WorkloadArrays(Map<String, Array> arrays) {
  /** Values with the last axis running fastest. */
  record Array(long[] shape, double[] values) {}

  WorkloadArrays() {
    this(new TreeMap<>());
  }

  void put(String name, double... values) {
    arrays.put(name, new Array(new long[] {values.length}, values));
  }

  void put(String name, float[] values, long... shape) {
    double[] wide = new double[values.length];
    Arrays.setAll(wide, i -> values[i]);
    arrays.put(name, new Array(shape, wide));
  }

  <T> void putRows(String name, List<T> items, Function<T, double[]> row) {
    double[] values = items.stream().map(row).flatMapToDouble(Arrays::stream).toArray();
    arrays.put(name, new Array(new long[] {items.size(), values.length / items.size()}, values));
  }
}
