package org.pulsebench.internal.fingerprint;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Series;

/**
 * The fingerprints of some reference waveforms, such as those that trained a model.
 *
 * <p>A recording's fingerprint is a few marks, each the first 48 bits of a SHA-256: one of the
 * whole waveform, and the others of {@link BeatPattern}s spread over it. They are stored without
 * names, times or order. A mark cannot be turned back into its pattern, and a pattern holds no
 * sample, rate or beat time. Someone who has a recording can tell whether it is among them, which
 * is the purpose.
 */
public final class ReferenceFingerprints {
  private static final String VERSION = "1:";
  private static final int MOST_PATTERNS = 23;
  private static final int MARK_BYTES = 6;
  private static final int MARK_CHARS = 8;
  private static final Pattern BASE_64 = Pattern.compile("[\\w-]+");

  private final SortedSet<String> prints;
  private final Map<Long, List<String>> printsByMark = new HashMap<>();

  private ReferenceFingerprints(Collection<String> prints) {
    this.prints = new TreeSet<>(prints);
    for (String print : this.prints) {
      byte[] bytes = Base64.getUrlDecoder().decode(print);
      for (int at = 0; at < bytes.length; at += MARK_BYTES) {
        printsByMark.computeIfAbsent(mark(bytes, at), mark -> new ArrayList<>(1)).add(print);
      }
    }
  }

  /** Of waveforms on their own clocks, as the dataset gives them. A flat one leaves nothing. */
  public static ReferenceFingerprints of(Iterable<Series> pulses) {
    MessageDigest digest = sha256();
    List<String> prints = new ArrayList<>();
    for (Series pulse : pulses) {
      if (varies(pulse)) {
        prints.add(print(pulse, digest));
      }
    }
    return new ReferenceFingerprints(prints);
  }

  /**
   * Reads what {@link #text()} wrote.
   *
   * @throws InputException if the text is damaged or from a later release
   */
  public static ReferenceFingerprints parse(String text) {
    if (!text.startsWith(VERSION)) {
      throw new InputException(
          "the fingerprints of its training data are "
              + (text.matches("(?s)\\d+:.*") ? "from a newer PulseBench" : "damaged"));
    }
    String body = text.substring(VERSION.length());
    List<String> prints = body.isEmpty() ? List.of() : List.of(body.split(",", -1));
    if (!prints.stream()
        .allMatch(print -> print.length() % MARK_CHARS == 0 && BASE_64.matcher(print).matches())) {
      throw new InputException("the fingerprints of its training data are damaged");
    }
    return new ReferenceFingerprints(prints);
  }

  /** These and some more, as for a model that is trained further. */
  public ReferenceFingerprints and(ReferenceFingerprints others) {
    List<String> both = new ArrayList<>(prints);
    both.addAll(others.prints);
    return new ReferenceFingerprints(both);
  }

  /** One line of ASCII with its version, the same whatever the order of the recordings. */
  public String text() {
    return VERSION + String.join(",", prints);
  }

  /** Whether the waveform is one of these recordings, or shares a stretch with one. */
  public boolean recognises(Series pulse) {
    if (prints.isEmpty() || !varies(pulse)) {
      return false;
    }
    MessageDigest digest = sha256();
    if (printsByMark.containsKey(wholeMark(pulse, digest))) {
      return true;
    }
    List<PulseSlope> slopes = PulseSlope.of(pulse);
    return matches(patterns(slopes), digest)
        || matches(patterns(slopes.stream().map(PulseSlope::upsideDown).toList()), digest);
  }

  private boolean matches(List<BeatPattern> patterns, MessageDigest digest) {
    Map<String, Set<Long>> found = new HashMap<>();
    for (BeatPattern pattern : patterns) {
      for (long variant : pattern.variants()) {
        long mark = patternMark(variant, digest);
        for (String print : printsByMark.getOrDefault(mark, List.of())) {
          Set<Long> marks = found.computeIfAbsent(print, key -> new HashSet<>());
          marks.add(mark);
          if (marks.size() >= needed(Math.min(patterns.size(), print.length() / MARK_CHARS))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** One pattern agrees by chance among millions, and longer recordings have more chances. */
  private static int needed(int possible) {
    return Math.max(2, Math.min(4, (possible + 1) / 3));
  }

  private static List<BeatPattern> patterns(List<PulseSlope> slopes) {
    return slopes.stream().flatMap(slope -> BeatPattern.of(slope).stream()).toList();
  }

  private static String print(Series pulse, MessageDigest digest) {
    List<BeatPattern> patterns = patterns(PulseSlope.of(pulse));
    SortedSet<Long> marks = new TreeSet<>(Set.of(wholeMark(pulse, digest)));
    long parts = Math.min(MOST_PATTERNS, patterns.size());
    for (int part = 0; part < parts; part++) {
      List<BeatPattern> choice =
          patterns.subList(
              (int) (part * (long) patterns.size() / parts),
              (int) ((part + 1L) * patterns.size() / parts));
      BeatPattern firmest =
          Collections.max(choice, Comparator.comparingDouble(BeatPattern::firmness));
      marks.add(patternMark(firmest.bits(), digest));
    }
    ByteBuffer bytes = ByteBuffer.allocate(marks.size() * MARK_BYTES);
    marks.forEach(mark -> bytes.putShort((short) (mark >>> Integer.SIZE)).putInt(mark.intValue()));
    return Base64.getUrlEncoder().encodeToString(bytes.array());
  }

  private static long patternMark(long bits, MessageDigest digest) {
    return mark(digest.digest(ByteBuffer.allocate(Long.BYTES).putLong(bits).array()), 0);
  }

  /** Recognises an untrimmed copy of what is too short or too regular to have patterns. */
  private static long wholeMark(Series pulse, MessageDigest digest) {
    double[] values = finite(pulse);
    double low = Arrays.stream(values).min().orElseThrow();
    double range = Arrays.stream(values).max().orElseThrow() - low;
    ByteBuffer levels = ByteBuffer.allocate(values.length * Short.BYTES);
    for (double value : values) {
      // The odd scale keeps a sensor's whole counts away from the ties of rounding.
      levels.putShort((short) Math.round((value - low) / range * 1000 * Math.PI));
    }
    return mark(digest.digest(levels.array()), 0);
  }

  private static boolean varies(Series pulse) {
    return Arrays.stream(finite(pulse)).distinct().limit(3).count() == 3;
  }

  private static double[] finite(Series pulse) {
    return Arrays.stream(pulse.values()).filter(Double::isFinite).toArray();
  }

  private static long mark(byte[] bytes, int from) {
    long mark = 0;
    for (int i = from; i < from + MARK_BYTES; i++) {
      mark = (mark << Byte.SIZE) | Byte.toUnsignedLong(bytes[i]);
    }
    return mark;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
