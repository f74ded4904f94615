package org.pulsebench.internal.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.List;
import org.pulsebench.api.InputException;

/** A kind of file that people keep signals in and that is not read, told by its first bytes. */
public record ForeignFormat(String signature, String name, String remedy) {
  private static final String AS_CSV = "save the signal as a CSV file";
  private static final String WITH_NUMPY =
      "save it as text, as with numpy.savetxt('pulse.csv', array, delimiter=',')";

  private static final List<ForeignFormat> ALL =
      List.of(
          new ForeignFormat("\u0093NUMPY", "a NumPy array (.npy)", WITH_NUMPY),
          new ForeignFormat("MATLAB ", "a MATLAB file", AS_CSV + ", as with writematrix"),
          new ForeignFormat("\u0089HDF\r\n", "an HDF5 file", AS_CSV),
          new ForeignFormat("PAR1\u0015", "a Parquet file", AS_CSV),
          new ForeignFormat("\u0080\u0004\u0095", "a Python pickle", AS_CSV),
          new ForeignFormat("\u0080\u0005\u0095", "a Python pickle", AS_CSV),
          new ForeignFormat("\u001f\u008b\u0008", "a gzip archive", "unpack it first"),
          new ForeignFormat(
              "\u00d0\u00cf\u0011\u00e0",
              "a workbook of the old .xls kind, or one with a password",
              "save it as .xlsx without a password, or as CSV"),
          new ForeignFormat(
              "PK\u0003\u0004",
              "a zip archive (such as .npz or .ods) or a damaged workbook",
              "save the table as CSV or .xlsx"));

  /**
   * Names the true kind of a file that starts with these bytes.
   *
   * @throws InputException if it is one of these kinds
   */
  public static void refuse(Path file, byte[] start) {
    String text = new String(start, 0, Math.min(start.length, 16), ISO_8859_1);
    for (ForeignFormat format : ALL) {
      // A title may open with the word MATLAB too, but not with a version after it.
      if (text.startsWith(format.signature) && !text.matches("(?s)MATLAB (?!\\d\\.\\d MAT).*")) {
        throw new InputException(
            file, "is " + format.name + ", which is not read here; " + format.remedy);
      }
    }
  }
}
