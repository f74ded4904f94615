package org.pulsebench.internal.matlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import org.pulsebench.api.InputException;

/** One array of a MAT file, known by its header. Its first index runs fastest. */
public final class MatVariable {
  static final int CHAR_CLASS = 4;
  static final int DOUBLE_CLASS = 6;
  static final int SINGLE_CLASS = 7;
  private static final int LAST_NUMBER_CLASS = 15;
  private static final int COMPLEX = 0x800;
  private static final int MAX_TEXT = 200;

  /** Deflate cannot shrink anything further. */
  private static final int MAX_COMPRESSION = 1032;

  private final MatStream.Place place;
  private final long storedBytes;
  private final int flags;
  private final int[] shape;
  private final String name;

  MatVariable(MatStream.Place place, long storedBytes) throws IOException {
    this.place = place;
    this.storedBytes = storedBytes;
    try (MatStream stream = new MatStream(place)) {
      if (stream.tag().type() != MatType.MATRIX) {
        throw new IOException("there is no variable at byte " + place.offset());
      }
      ByteBuffer flagField = stream.field();
      flags = flagField.remaining() < Integer.BYTES ? 0 : flagField.getInt();
      IntBuffer sides = stream.field().asIntBuffer();
      shape = new int[sides.remaining()];
      sides.get(shape);
      name = UTF_8.decode(stream.field()).toString();
    }
  }

  /** A variable's values, from the first on. */
  record Values(MatStream stream, MatType type) implements AutoCloseable {
    @Override
    public void close() throws IOException {
      stream.close();
    }
  }

  String name() {
    return name;
  }

  Path file() {
    return place.file();
  }

  int[] shape() {
    return shape.clone();
  }

  boolean isReal() {
    return arrayClass() == DOUBLE_CLASS || arrayClass() == SINGLE_CLASS;
  }

  public boolean isText() {
    return arrayClass() == CHAR_CLASS;
  }

  private int arrayClass() {
    return flags & 0xff;
  }

  /** As a double, since a damaged shape can overflow a long. */
  private double count() {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (product, side) -> product * side);
  }

  /** The values of a row or a column. */
  public double[] vector(int mostValues) {
    if (count() > mostValues) {
      throw refusal("is beyond the limit of " + mostValues + " values");
    }
    if (isText() || Arrays.stream(shape).filter(side -> side > 1).count() > 1) {
      throw refusal("is not one row of numbers");
    }
    try (Values values = open()) {
      double[] numbers = new double[(int) count()];
      ByteBuffer data = values.stream().read(numbers.length * values.type().bytes);
      values.stream().finish();
      Arrays.setAll(numbers, i -> values.type().get(data, i));
      return numbers;
    } catch (IOException e) {
      throw MatFile.damaged(file(), e);
    }
  }

  /** The letters of a text. Only those of ASCII are sure to be right. */
  public String text() {
    if (count() > MAX_TEXT) {
      throw refusal("is beyond the limit of " + MAX_TEXT + " letters");
    }
    try (Values values = open()) {
      ByteBuffer data = values.stream().read((int) (count() * values.type().bytes));
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < count(); i++) {
        text.append((char) values.type().get(data, i));
      }
      return text.toString();
    } catch (IOException e) {
      throw MatFile.damaged(file(), e);
    }
  }

  /** Checks the declared shape against what the file can hold, before anything is allocated. */
  Values open() throws IOException {
    if ((flags & COMPLEX) != 0
        || !(isText() || (arrayClass() >= DOUBLE_CLASS && arrayClass() <= LAST_NUMBER_CLASS))) {
      throw refusal("is not an array of real numbers");
    }
    MatStream stream = new MatStream(place);
    try {
      stream.tag();
      for (int field = 0; field < 3; field++) {
        stream.field();
      }
      MatStream.Tag data = stream.tag();
      MatType type =
          MatType.of(data.type()).orElseThrow(() -> refusal("has values of an unknown type"));
      long room = Math.min(data.bytes(), storedBytes * (place.compressed() ? MAX_COMPRESSION : 1));
      if (Arrays.stream(shape).anyMatch(side -> side < 0) || count() * type.bytes > room) {
        throw refusal("declares more values than its " + storedBytes + " bytes in the file hold");
      }
      return new Values(stream, type);
    } catch (IOException | RuntimeException e) {
      stream.close();
      throw e;
    }
  }

  InputException refusal(String cause) {
    String sides = Arrays.stream(shape).mapToObj(Integer::toString).collect(joining(" x "));
    return new InputException(file(), "its variable '" + name + "' (" + sides + ") " + cause);
  }
}
