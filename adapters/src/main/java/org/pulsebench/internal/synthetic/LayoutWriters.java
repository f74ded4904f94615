package org.pulsebench.internal.synthetic;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.capture.CaptureFile;
import org.pulsebench.internal.files.AtomicFile;

/** Writes one recording as each dataset would hold it, under the dataset's folder. */
public final class LayoutWriters {
  private static final double OXIMETER_HZ = 60;
  private static final double DUMP_HZ = 62;
  private static final int RIG_HZ = 100;
  private static final double VIPL_HEADER_FPS = 25;
  private static final long PURE_EPOCH_NANOSECONDS = 1_400_000_000_000_000_001L;
  private static final long HOUR_NANOSECONDS = 3_600_000_000_000L;

  private LayoutWriters() {}

  /** UBFC-rPPG's DATASET_2. */
  public static void ubfc(Path root, LayoutRecording take) {
    Path folder = root.resolve("subject" + take.subject());
    Reference labels = take.sensor().apply(take.fps());
    take.writeVideo(folder.resolve("vid.avi"), take.fps());
    AtomicFile.write(
        folder.resolve("ground_truth.txt"),
        Stream.of(labels.pulse().values(), bpm(labels), labels.pulse().timesSeconds())
            .map(row -> joined(row.length, i -> text("%16.7e", row[i])) + "\n")
            .collect(Collectors.joining()));
  }

  /** UBFC-rPPG's DATASET_1. */
  public static void ubfcFirstPart(Path root, LayoutRecording take) {
    Path folder = root.resolve(take.subject() + "-gt");
    Reference labels = take.sensor().apply(DUMP_HZ);
    double[] times = labels.pulse().timesSeconds();
    double[] pulse = labels.pulse().values();
    take.writeVideo(folder.resolve("vid.avi"), take.fps());
    AtomicFile.write(
        folder.resolve("gtdump.xmp"),
        joined(
            times.length,
            i -> text("%.0f,%.0f,98,%.4f\n", 1000 * times[i], bpm(labels)[i], pulse[i])));
  }

  /** PURE, nested as it is published. */
  public static void pure(Path root, LayoutRecording take) {
    String id = text("%02d-01", take.subject());
    long origin = PURE_EPOCH_NANOSECONDS + take.subject() * HOUR_NANOSECONDS;
    long[] frames = nanoseconds(take.frameSeconds(), origin);
    take.writeFrames(i -> root.resolve(id).resolve(id).resolve("Image" + frames[i] + ".png"));
    Reference labels = take.sensor().apply(OXIMETER_HZ);
    long[] packets = nanoseconds(labels.pulse().timesSeconds(), origin);
    AtomicFile.write(
        root.resolve(id).resolve(id + ".json"),
        "{\"/FullPackage\": ["
            + joined(packets.length, i -> (i == 0 ? "" : ",") + purePacket(packets[i], labels, i))
            + "],\n\"/Image\": ["
            + joined(
                frames.length, i -> text("%s\n{\"Timestamp\": %d}", i == 0 ? "" : ",", frames[i]))
            + "]}\n");
  }

  private static String purePacket(long nanoseconds, Reference labels, int sample) {
    return text(
        "\n{\"Timestamp\": %d, \"Value\": {\"waveform\": %.2f, \"pulseRate\": %.0f,"
            + " \"o2saturation\": 98, \"probeError\": false, \"searching\": false}}",
        nanoseconds, level(labels, sample), bpm(labels)[sample]);
  }

  /** VIPL-HR, with its wrong header rate. Source 2, the phone, has no {@code time.txt}. */
  public static void vipl(Path root, LayoutRecording take, int source) {
    Path folder = root.resolve("p" + take.subject()).resolve("v1").resolve("source" + source);
    Reference wave = take.sensor().apply(OXIMETER_HZ);
    double[] rates = bpm(take.sensor().apply(1));
    double[] frames = take.frameSeconds();
    take.writeVideo(folder.resolve("video.avi"), VIPL_HEADER_FPS);
    AtomicFile.write(
        folder.resolve("wave.csv"),
        "Wave\n" + joined(wave.pulse().length(), i -> text("%.2f\n", level(wave, i))));
    AtomicFile.write(
        folder.resolve("gt_HR.csv"), "HR\n" + joined(rates.length, i -> text("%.0f\n", rates[i])));
    AtomicFile.write(folder.resolve("gt_SpO2.csv"), "SpO2\n" + "98\n".repeat(rates.length));
    if (source != 2) {
      AtomicFile.write(
          folder.resolve("time.txt"), joined(frames.length, i -> text("%.0f\n", 1000 * frames[i])));
    }
  }

  public static void bsipl(Path root, LayoutRecording take) {
    Path folder = root.resolve("subject" + take.subject());
    take.writeVideo(folder.resolve("video.avi"), take.fps());
    AtomicFile.write(
        folder.resolve("pulse.csv"), pulseTable(take.sensor().apply(OXIMETER_HZ).pulse()));
  }

  /** A palm clip, with a {@code ppg.csv} as the rig captures it. */
  public static void palmWrist(Path root, LayoutRecording take) {
    Path folder = root.resolve("subject" + take.subject()).resolve("clip1");
    Series pulse = take.sensor().apply(RIG_HZ).pulse();
    double[] times = pulse.timesSeconds();
    double[] volume = pulse.values();
    take.writeVideo(folder.resolve("video.avi"), take.fps());
    AtomicFile.write(
        folder.resolve(CaptureFile.NAME),
        CaptureFile.header(Instant.EPOCH, RIG_HZ)
            + joined(
                times.length,
                i ->
                    text(
                        "%.3f,%.2f,%.2f\n",
                        times[i], 120_000 - 1500 * volume[i], 98_000 - 900 * volume[i])));
  }

  /** Traces and references as tables, with their index. */
  static void table(Path root, List<Recording> recordings) {
    StringBuilder index = new StringBuilder("recording,subject,source,reference,skin\n");
    for (Recording recording : recordings) {
      String source = "traces/" + recording.id() + ".csv";
      String reference = "references/" + recording.id() + ".csv";
      Traces traces = recording.readTraces();
      AtomicFile.write(root.resolve(source), traceTable(traces));
      AtomicFile.write(
          root.resolve(reference), pulseTable(recording.readReference(traces).pulse()));
      index
          .append(
              String.join(
                  ",",
                  recording.id(),
                  recording.subject(),
                  source,
                  reference,
                  recording.tags(0).get("skin")))
          .append('\n');
    }
    AtomicFile.write(root.resolve("dataset.csv"), index.toString());
  }

  private static String traceTable(Traces traces) {
    StringBuilder table = new StringBuilder("time_s");
    traces
        .regions()
        .keySet()
        .forEach(name -> table.append(text(",%s_r,%s_g,%s_b", name, name, name)));
    for (int i = 0; i < traces.length(); i++) {
      table.append(text("\n%.4f", traces.timesSeconds()[i]));
      for (Rgb colour : traces.regions().values()) {
        table.append(text(",%.3f,%.3f,%.3f", colour.red()[i], colour.green()[i], colour.blue()[i]));
      }
    }
    return table.append('\n').toString();
  }

  private static String pulseTable(Series pulse) {
    return "time_s,ppg\n"
        + joined(
            pulse.length(), i -> text("%.4f,%.4f\n", pulse.timesSeconds()[i], pulse.values()[i]));
  }

  /** The pulse on the scale of a finger oximeter's display. */
  private static double level(Reference labels, int sample) {
    return 30 + 50 * labels.pulse().values()[sample];
  }

  private static double[] bpm(Reference labels) {
    return Objects.requireNonNull(labels.oximeterBpm()).values();
  }

  private static long[] nanoseconds(double[] seconds, long origin) {
    return DoubleStream.of(seconds).mapToLong(time -> origin + Math.round(time * 1e9)).toArray();
  }

  private static String joined(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
