package org.pulsebench.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.scoring.Readout;
import org.pulsebench.results.ReadoutRates;
import org.pulsebench.results.Rhythm;
import org.pulsebench.results.Trial;
import org.pulsebench.results.WaveMatch;
import org.pulsebench.results.WindowRow;
import org.pulsebench.results.WindowScore;

/** Writes {@code windows.csv}. An undefined value is an empty cell. */
final class WindowsWriter {
  static final String TAG_PREFIX = "tag_";
  static final List<String> COLUMNS =
      List.of(
          "method",
          "seed",
          "fold",
          "dataset",
          "subject",
          "recording",
          "start_s",
          "hr_ref_bpm",
          "hr_est_bpm",
          "avnn_ref_ms",
          "avnn_est_ms",
          "sdnn_ref_ms",
          "sdnn_est_ms",
          "fallback",
          "rmssd_ref_ms",
          "rmssd_est_ms",
          "ibi_error_ms",
          "wave_rmse",
          "wave_mape",
          "wave_pearson",
          "wave_cosine",
          "wave_pearson_zero_lag",
          "snr_db");

  /** The columns of the reference's rate under each readout. Older runs lack them. */
  static final List<String> REFERENCE_RATES = rateColumns("ref");

  static final List<String> ESTIMATE_RATES = rateColumns("est");

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private WindowsWriter() {}

  static void write(OutputStream out, List<WindowRow> rows) throws IOException {
    List<String> tags =
        rows.stream().flatMap(row -> row.tags().keySet().stream()).distinct().sorted().toList();
    Writer writer = new OutputStreamWriter(out, UTF_8);
    print(
        writer,
        Stream.of(
                COLUMNS,
                REFERENCE_RATES,
                ESTIMATE_RATES,
                tags.stream().map(tag -> TAG_PREFIX + tag).toList())
            .flatMap(List::stream)
            .toList());
    for (WindowRow row : rows) {
      List<String> cells = new ArrayList<>(cells(row.trial(), row.score()));
      addRates(cells, row.score().referenceRates());
      addRates(cells, row.score().estimateRates());
      tags.forEach(tag -> cells.add(CsvText.guard(row.tags().getOrDefault(tag, ""))));
      print(writer, cells);
    }
    writer.flush();
  }

  private static List<String> rateColumns(String side) {
    return Stream.of(Readout.values())
        .map(readout -> "hr_" + side + "_" + readout.name().toLowerCase(Locale.ROOT) + "_bpm")
        .toList();
  }

  private static void addRates(List<String> cells, @Nullable ReadoutRates rates) {
    for (Readout readout : Readout.values()) {
      cells.add(rates == null ? "" : number(readout.bpm(rates)));
    }
  }

  /** A line at a time, because a writer takes a lock for every cell. */
  private static void print(Writer writer, List<String> cells) throws IOException {
    StringBuilder line = new StringBuilder(512);
    FORMAT.printRecord(line, cells.toArray());
    writer.append(line);
  }

  private static List<String> cells(Trial trial, WindowScore score) {
    Rhythm reference = score.reference();
    Rhythm estimate = score.estimate();
    WaveMatch wave = score.wave();
    return List.of(
        CsvText.guard(trial.method()),
        Long.toString(trial.seed()),
        Integer.toString(trial.fold()),
        CsvText.guard(trial.dataset()),
        CsvText.guard(trial.subject()),
        CsvText.guard(trial.recording()),
        number(score.startSeconds()),
        number(reference.hrBpm()),
        number(estimate.hrBpm()),
        number(reference.avnnMs()),
        number(estimate.avnnMs()),
        number(reference.sdnnMs()),
        number(estimate.sdnnMs()),
        score.fallback().name().toLowerCase(Locale.ROOT),
        number(reference.rmssdMs()),
        number(estimate.rmssdMs()),
        number(score.ibiErrorMs()),
        number(wave.rmse()),
        number(wave.mape()),
        number(wave.pearson()),
        number(wave.cosine()),
        number(wave.pearsonZeroLag()),
        number(score.snrDb()));
  }

  private static String number(@Nullable Double value) {
    return value == null || !Double.isFinite(value) ? "" : NumberOutput.toString(value, true);
  }
}
