package org.pulsebench.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.IoFailure;

/**
 * Reads text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32 with or without a
 * byte-order mark, else Windows-1252. Every line end becomes a line feed.
 */
public final class TextFile {
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 4096;

  private TextFile() {}

  /**
   * Reads a whole file.
   *
   * @throws InputException if it is missing, larger than the limit, or not text
   */
  public static String read(Path file, long maxBytes) {
    int limit = (int) Math.min(maxBytes, Integer.MAX_VALUE - 16);
    // A pipe has no size, so the bytes that arrive are counted as well.
    if (!Files.isRegularFile(file) || file.toFile().length() <= limit) {
      byte[] bytes = firstBytes(file, limit + 1);
      if (bytes.length <= limit) {
        return decode(file, bytes);
      }
    }
    throw new InputException(file, "is larger than the limit of " + size(maxBytes));
  }

  /** A warning if the file's code page had to be guessed, for files whose words are kept. */
  public static Optional<String> codePageWarning(Path file, long maxBytes) {
    if (Workbook.isOne(file)) {
      return Optional.empty();
    }
    byte[] bytes = firstBytes(file, (int) Math.min(maxBytes, Integer.MAX_VALUE - 16));
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (!charset(bytes).equals(UTF_8)
        || !UTF_8.newDecoder().decode(in, CharBuffer.allocate(bytes.length), true).isError()) {
      return Optional.empty();
    }
    String before = decode(file, Arrays.copyOf(bytes, in.position()));
    String line = decode(file, bytes).substring(before.lastIndexOf('\n') + 1).split("\n", 2)[0];
    return Optional.of(
        file.getFileName()
            + ":"
            + (before.chars().filter(letter -> letter == '\n').count() + 1)
            + ": is not UTF-8, so it was read as Windows-1252: "
            + CellText.quoted(line)
            + "; if letters are wrong, save the file as UTF-8");
  }

  /** The whole lines among a file's first bytes. */
  static String head(Path file, int maxBytes) {
    byte[] bytes = firstBytes(file, maxBytes);
    boolean whole = bytes.length < maxBytes;
    String text = decode(file, bytes);
    return whole ? text : text.substring(0, text.lastIndexOf('\n') + 1);
  }

  private static String size(long bytes) {
    return bytes % (1 << 20) == 0 ? (bytes >> 20) + " MiB" : bytes + " bytes";
  }

  private static byte[] firstBytes(Path file, int count) {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "is a folder, not a file");
    }
    if (!Files.exists(file)) {
      throw new InputException(file, "no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw IoFailure.of("read", file, e);
    }
  }

  private static String decode(Path file, byte[] bytes) {
    ForeignFormat.refuse(file, bytes);
    Charset charset = charset(bytes);
    String text = charset.equals(UTF_8) ? utf8OrLegacy(bytes) : new String(bytes, charset);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(file, "is not a text file: it holds zero bytes");
    }
    // Joining files leaves marks in the middle, and DOS programs end a file with Ctrl-Z.
    return text.replace("\uFEFF", "")
        .replace("\032", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    if (mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  /** Latin text in UTF-16 has a zero in every other byte. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    return 2 * IntStream.range(0, pairs).filter(i -> bytes[2 * i + parity] == 0).count() > pairs;
  }

  /** Bytes that are not UTF-8 are read one by one, so a stray one spoils nothing around it. */
  private static String utf8OrLegacy(byte[] bytes) {
    var decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SNIFFED_BYTES);
    StringBuilder text = new StringBuilder(bytes.length);
    while (in.hasRemaining()) {
      boolean stray = decoder.decode(in, out.clear(), true).isError();
      text.append(out.array(), 0, out.position());
      if (stray) {
        text.append(new String(new byte[] {in.get()}, LEGACY));
      }
    }
    return text.toString();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
