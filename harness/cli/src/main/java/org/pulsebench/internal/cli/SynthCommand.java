package org.pulsebench.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.pulsebench.internal.synthetic.SampleDataset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a synthetic dataset in an adapter's layout. */
@Command(
    name = "synth",
    description = "Write synthetic recordings in an adapter's layout, to try it without the data.",
    footer = {"", "Example:", "  pulsebench synth ubfc sample && pulsebench run sample/spec.yaml"})
final class SynthCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "ADAPTER",
      description = "ubfc, pure, vipl, ubfc-phys, cohface, mmpd, bsipl, palm-wrist or table.")
  private String adapter;

  @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder.")
  private Path folder;

  @Option(
      names = "--subjects",
      paramLabel = "N",
      defaultValue = "6",
      description = "People, with one recording each (default: ${DEFAULT-VALUE}).")
  private int subjects;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      defaultValue = "20",
      description = "The length of a recording (default: ${DEFAULT-VALUE}).")
  private double seconds;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "1",
      description = "Chooses the people and their pulses (default: ${DEFAULT-VALUE}).")
  private long seed;

  @Option(names = "--dataset-1", description = "For ubfc: write DATASET_1 instead of DATASET_2.")
  private boolean firstPart;

  @Override
  public Integer call() {
    SampleDataset sample = new SampleDataset(adapter, subjects, seconds, seed, firstPart);
    sample.write(folder);
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "Wrote "
            + subjects
            + (subjects == 1 ? " synthetic recording in the " : " synthetic recordings in the ")
            + sample.reader()
            + " layout to "
            + folder
            + ". Try:");
    out.println("  pulsebench inspect " + sample.reader() + " " + shellWord(folder));
    out.println("  pulsebench run " + shellWord(folder.resolve(SampleDataset.SPEC)));
    return ExitCode.OK;
  }

  private static String shellWord(Path path) {
    String text = path.toString();
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
