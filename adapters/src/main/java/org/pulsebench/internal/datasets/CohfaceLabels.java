package org.pulsebench.internal.datasets;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.internal.video.FootageLimits;

/**
 * One {@code data.hdf5} of COHFACE. Its attributes include a birth date, so none is read but {@code
 * illumination}.
 */
final class CohfaceLabels {
  private static final String ILLUMINATION = "illumination";

  /** Four hours at the sensor's 256 Hz. */
  private static final int MAX_SAMPLES = 256 * 3600 * FootageLimits.MAX_HOURS;

  private CohfaceLabels() {}

  static Reference reference(Path file) {
    return read(
        file,
        hdf -> {
          double[] pulse = vector(file, hdf, "pulse");
          double[] times = vector(file, hdf, "time");
          if (times.length != pulse.length) {
            throw new InputException(
                file,
                "has " + pulse.length + " values of 'pulse', but " + times.length + " of 'time'");
          }
          for (int i = 0; i < times.length; i++) {
            if (!Double.isFinite(times[i]) || (i > 0 && times[i] < times[i - 1])) {
              throw new InputException(
                  file, "'time' is missing or runs backwards at value " + (i + 1));
            }
          }
          if (times.length > 0) {
            FootageLimits.checkLength(file, 0, times[times.length - 1] - times[0]);
          }
          return Reference.of(PulseFile.waveform(file, times, pulse));
        });
  }

  /** None for a broken file, whose cause is given when its pulse is read. */
  static Map<String, String> tags(Path file) {
    try {
      return read(file, CohfaceLabels::illumination);
    } catch (InputException e) {
      return Map.of();
    }
  }

  private static Map<String, String> illumination(HdfFile hdf) {
    Attribute attribute = hdf.getAttribute(ILLUMINATION);
    Object value = attribute == null || attribute.getSize() != 1 ? null : attribute.getData();
    while (value instanceof Object[] wrapped) {
      value = wrapped[0];
    }
    return value instanceof String text && !text.isBlank()
        ? Map.of(ILLUMINATION, text.strip())
        : Map.of();
  }

  private static double[] vector(Path file, HdfFile hdf, String name) {
    if (!(hdf.getChildren().get(name) instanceof Dataset data)) {
      throw new InputException(file, "has no dataset '" + name + "'");
    }
    long[] shape = data.getDimensionsAsLong();
    if (Arrays.stream(shape).anyMatch(side -> side < 0 || side > MAX_SAMPLES)) {
      throw new InputException(
          file,
          "'"
              + name
              + "' declares a size of "
              + Arrays.toString(shape)
              + ", beyond the limit of "
              + MAX_SAMPLES
              + " values");
    }
    if (Arrays.stream(shape).filter(side -> side > 1).count() != 1
        || !data.getJavaType().isPrimitive()
        || data.isEmpty()) {
      throw new InputException(file, "'" + name + "' is not one row of numbers");
    }
    Object values = data.getDataFlat();
    return IntStream.range(0, Array.getLength(values))
        .mapToDouble(i -> Array.getDouble(values, i))
        .toArray();
  }

  private static <T> T read(Path file, Function<HdfFile, T> reader) {
    if (!Files.isReadable(file)) {
      throw new InputException(file, "cannot be read: permission denied");
    }
    try (HdfFile hdf = new HdfFile(file)) {
      return reader.apply(hdf);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | InternalError e) {
      // The library trusts the sizes and links in a file, and its messages may quote the content.
      throw new InputException(file, "is not an HDF5 file, or is truncated or damaged");
    }
  }
}
