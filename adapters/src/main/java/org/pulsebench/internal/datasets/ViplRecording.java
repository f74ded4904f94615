package org.pulsebench.internal.datasets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Series;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.regions.Skin;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.tables.TimeColumn;
import org.pulsebench.internal.video.Footage;

/** The files of one VIPL-HR recording. Its video's header says 25 fps whatever the truth. */
record ViplRecording(FolderEntries folder, boolean phone, ViplAdapter.Settings settings) {
  private static final String WAVE = "wave.csv";
  private static final String RATES = "gt_HR.csv";
  private static final String TIMES = "time.txt";
  private static final double PHONE_FPS = 30;

  List<Path> labelFiles() {
    return Stream.of(WAVE, RATES).flatMap(name -> folder.file(name).stream()).toList();
  }

  TraceSource source() {
    Path video = folder.video(settings.video(), "video.avi");
    Optional<Path> timeFile = folder.file(TIMES);
    if (timeFile.isPresent()) {
      double[] times = frameTimes(timeFile.get());
      return VideoSource.timed(Footage.video(video, times), times, settings.region(), Skin.FACE);
    }
    if (settings.fps() > 0 || phone) {
      return VideoSource.video(
          video, settings.fps() > 0 ? settings.fps() : PHONE_FPS, settings.region(), Skin.FACE);
    }
    double[] waveTimes = wave().pulse().timesSeconds();
    double seconds = waveTimes[waveTimes.length - 1] * waveTimes.length / (waveTimes.length - 1);
    return VideoSource.lasting(video, seconds, settings.region(), Skin.FACE)
        .then("guessed", traces -> withRateGuessed(traces, seconds));
  }

  static double[] frameTimes(Path file) {
    Table table = Table.ofNumbers(file, "frame"::equals);
    if (table.names().size() > 1 && TimeColumn.column(table).isEmpty()) {
      throw new InputException(
          file,
          table.line(0),
          "has several values on a line; expected one time in milliseconds, with a decimal point if any");
    }
    String heading = table.names().get(0);
    if (table.line(0) == 2 && heading.matches(".*\\d")) {
      throw new InputException(file, 1, "is neither a time in milliseconds nor a header");
    }
    return TableClock.fromZero(TimeColumn.seconds(table, TimeColumn.column(table).orElse(0)));
  }

  private static Traces withRateGuessed(Traces traces, double seconds) {
    String note =
        String.format(
            Locale.ROOT,
            "there is no %s, so the frames are taken to last as long as %s, which gives %.2f fps;"
                + " set 'fps' if the rate is known",
            TIMES,
            WAVE,
            traces.length() / seconds);
    return VideoSource.retimed(traces, traces.timesSeconds(), List.of(note));
  }

  Reference reference() {
    Reference wave = wave();
    List<String> notes = new ArrayList<>(wave.notes());
    Optional<Path> rateFile = folder.file(RATES);
    if (rateFile.isEmpty()) {
      notes.add("there is no " + RATES);
    }
    return new Reference(
        wave.pulse(), rateFile.map(ViplRecording::rates).orElse(null), false, notes);
  }

  private Reference wave() {
    return LabelOrigin.firstSample(PulseFile.read(folder.require(WAVE), settings.referenceHz()));
  }

  private static Series rates(Path file) {
    Table table = PulseFile.table(file);
    double[] bpm = table.numbers(PulseFile.waveformColumn(table, PulseFile.RATE));
    return PulseFile.rates(Series.evenly(bpm, 1).timesSeconds(), bpm);
  }
}
