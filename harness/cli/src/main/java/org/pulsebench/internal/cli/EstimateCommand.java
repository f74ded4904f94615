package org.pulsebench.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Signal;
import org.pulsebench.internal.estimate.Estimate;
import org.pulsebench.internal.estimate.Estimator;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.store.Json;
import org.pulsebench.results.Variability;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "estimate",
    description = "Read the pulse from one unlabelled video, folder of frames or table of traces.",
    footer = {
      "",
      "Examples:",
      "  pulsebench estimate me.mp4 --out wave.csv",
      "  pulsebench estimate palm.avi --region palm --rough green-eemd --json",
      "  pulsebench estimate me.mp4 --model runs/ubfc/models/region-unet/1-1.onnx"
    })
final class EstimateCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description = "A video, a folder of frames, or a table of colours or of one signal.")
  private Path file;

  @Mixin private EstimateMethod method;

  @Option(
      names = "--rate-hz",
      paramLabel = "N",
      description = "The rate of rows or frames that have no times; it overrides a video's own.")
  private @Nullable Double rateHz;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "WAVE.csv",
      description = "Also write the waveform, as time_s and pulse.")
  private @Nullable Path waveFile;

  @Mixin private PreviewOption preview;

  @Override
  public Integer call() throws IOException {
    if (rateHz != null && !(rateHz > 0 && Double.isFinite(rateHz))) {
      throw new InputException("--rate-hz must be a positive number, not " + rateHz);
    }
    if (waveFile != null
        && Files.exists(waveFile)
        && Files.exists(file)
        && Files.isSameFile(waveFile, file)) {
      throw new InputException(waveFile, "--out would overwrite the input");
    }
    Estimator.Result result =
        method.estimate(
            file,
            rateHz == null ? 0 : rateHz,
            source -> preview.write(source, file, command.commandLine().getErr()));
    if (waveFile != null) {
      AtomicFile.write(waveFile, csv(result.waveform()));
    }
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.print(Json.pretty(result.estimate()));
    } else {
      print(result.estimate(), out);
    }
    return ExitCode.OK;
  }

  private static void print(Estimate estimate, PrintWriter out) {
    if (estimate.hrBpm() == null) {
      out.println("heart rate  no pulse");
    } else {
      out.printf(
          Locale.ROOT,
          "heart rate  %.1f bpm, from %d beats%n",
          estimate.hrBpm(),
          estimate.beatsS().size());
      out.printf(
          Locale.ROOT,
          "intervals   AVNN %.0f ms, SDNN %.1f ms, RMSSD %.1f ms%n",
          estimate.avnnMs(),
          estimate.sdnnMs(),
          estimate.rmssdMs());
    }
    Variability variability = estimate.variability();
    if (variability != null) {
      out.printf(
          Locale.ROOT,
          "spectrum    LF/HF %.2f, breathing %.1f a minute%n",
          variability.lfHf(),
          60 * variability.rfHz());
    }
    out.printf(Locale.ROOT, "quality     %.2f%n", estimate.quality());
    out.printf(
        Locale.ROOT,
        "method      %s, on %.1f of %.1f s%n",
        estimate.method(),
        estimate.usedSeconds(),
        estimate.seconds());
    estimate.notes().forEach(note -> out.println("note        " + note));
  }

  /** Rows are never skipped: the cell is empty where there is no waveform. */
  private static String csv(Signal wave) {
    StringBuilder text = new StringBuilder("time_s,pulse\n");
    for (int i = 0; i < wave.length(); i++) {
      double value = wave.samples()[i];
      text.append(String.format(Locale.ROOT, "%.5f,", i / wave.rateHz()));
      text.append(Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.5f", value))
          .append('\n');
    }
    return text.toString();
  }
}
