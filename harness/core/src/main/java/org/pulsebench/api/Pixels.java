package org.pulsebench.api;

import java.util.Objects;

/**
 * Square RGB crops, one for each sample of some {@link Frames}. It is a view: nothing is held in
 * memory, and a slice has no way back to the crops outside it. Any thread may read it.
 */
public final class Pixels {
  private final Loader loader;
  private final int side;
  private final int first;
  private final int length;

  /** Fetches crops from where they are kept. */
  @FunctionalInterface
  public interface Loader {
    /** Writes {@code count} crops in the layout of {@link Pixels#read()}, from an offset on. */
    void load(int from, int count, float[] out, int offset);
  }

  private Pixels(Loader loader, int side, int first, int length) {
    this.loader = loader;
    this.side = side;
    this.first = first;
    this.length = length;
  }

  public static Pixels of(int side, int length, Loader loader) {
    return new Pixels(loader, side, 0, length);
  }

  /** The width and height of each crop. */
  public int side() {
    return side;
  }

  /** The number of crops. */
  public int length() {
    return length;
  }

  public Pixels slice(int from, int count) {
    Objects.checkFromIndexSize(from, count, length);
    return new Pixels(loader, side, first + from, count);
  }

  /**
   * All the crops in a new array of shape (3, time, height, width): red, green and blue from 0 to
   * 255. Slice a long clip first.
   */
  public float[] read() {
    float[] out = new float[values()];
    read(out, 0);
    return out;
  }

  /** As {@link #read()}, into part of an array such as a batch. */
  public void read(float[] out, int offset) {
    Objects.checkFromIndexSize(offset, values(), out.length);
    if (length > 0) {
      loader.load(first, length, out, offset);
    }
  }

  private int values() {
    long values = 3L * length * side * side;
    if (values > Integer.MAX_VALUE / Float.BYTES) {
      throw new InputException(
          length
              + " crops of "
              + side
              + " pixels a side take over 2 GB at once; use a smaller size, window or chunk");
    }
    return (int) values;
  }
}
