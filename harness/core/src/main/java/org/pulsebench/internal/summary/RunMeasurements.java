package org.pulsebench.internal.summary;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.results.MethodPair;
import org.pulsebench.results.MethodSetup;
import org.pulsebench.results.ProtocolInfo;
import org.pulsebench.results.Published;
import org.pulsebench.results.RecordingCounts;
import org.pulsebench.results.RecordingRow;
import org.pulsebench.results.Threshold;
import org.pulsebench.results.TrainingRow;
import org.pulsebench.results.TuningFold;
import org.pulsebench.results.WaveSample;
import org.pulsebench.results.WindowRow;

/**
 * All that a run measured, before any statistics.
 *
 * @param failures why the run is incomplete; empty if it is complete
 * @param methods in the spec's order, including any that have no rows because they failed
 * @param windows a method that does not train has the same rows under every seed
 * @param controls those that could be made, in the order to show them
 * @param planned the pairs of methods that the run is about; empty if it is about all
 * @param samePeople from a dataset to the one whose subject ids mean the same people; that one is
 *     not itself mapped to another
 */
public record RunMeasurements(
    String name,
    boolean synthetic,
    List<String> failures,
    ProtocolInfo protocol,
    RecordingCounts recordings,
    List<String> warnings,
    List<Long> seeds,
    List<Method> methods,
    List<Threshold> gate,
    List<WindowRow> windows,
    List<RecordingRow> recordingRows,
    List<WaveSample> samples,
    List<TrainingRow> trainings,
    List<Control> controls,
    List<MethodPair> planned,
    Map<String, String> samePeople) {

  /** With other people in every dataset. */
  public RunMeasurements(
      String name,
      boolean synthetic,
      List<String> failures,
      ProtocolInfo protocol,
      RecordingCounts recordings,
      List<String> warnings,
      List<Long> seeds,
      List<Method> methods,
      List<Threshold> gate,
      List<WindowRow> windows,
      List<RecordingRow> recordingRows,
      List<WaveSample> samples,
      List<TrainingRow> trainings,
      List<Control> controls,
      List<MethodPair> planned) {
    this(
        name,
        synthetic,
        failures,
        protocol,
        recordings,
        warnings,
        seeds,
        methods,
        gate,
        windows,
        recordingRows,
        samples,
        trainings,
        controls,
        planned,
        Map.of());
  }

  /** With no controls and no planned comparisons. */
  public RunMeasurements(
      String name,
      boolean synthetic,
      List<String> failures,
      ProtocolInfo protocol,
      RecordingCounts recordings,
      List<String> warnings,
      List<Long> seeds,
      List<Method> methods,
      List<Threshold> gate,
      List<WindowRow> windows,
      List<RecordingRow> recordingRows,
      List<WaveSample> samples,
      List<TrainingRow> trainings) {
    this(
        name,
        synthetic,
        failures,
        protocol,
        recordings,
        warnings,
        seeds,
        methods,
        gate,
        windows,
        recordingRows,
        samples,
        trainings,
        List.of(),
        List.of());
  }

  /**
   * An estimate that never saw the recording. Its rows are apart from the methods', since a method
   * may have the same name. They need be listed under one seed only.
   */
  public record Control(String name, List<WindowRow> windows, List<RecordingRow> recordings) {
    public static final String CONSTANT = "constant";
    public static final String NOISE = "noise";
    public static final String OTHER_SUBJECT = "other-subject";

    String description() {
      return switch (name) {
        case CONSTANT -> "each figure's median over other subjects";
        case NOISE -> "seeded noise, through the scorer";
        case OTHER_SUBJECT -> "another person's reference";
        default -> name;
      };
    }
  }

  /**
   * A method of the run.
   *
   * @param description such as "pulsegan on pos of face"
   * @param complete false if some of its folds or seeds failed
   * @param parameters the model's weights; null without a model
   * @param trainedOn the test recordings that its model was trained on, as {@code
   *     dataset/recording}
   * @param tuning an entry for each fold; empty if it was not tuned
   */
  public record Method(
      String name,
      String description,
      boolean complete,
      @Nullable Long parameters,
      @Nullable Published published,
      @Nullable MethodSetup setup,
      List<String> trainedOn,
      List<TuningFold> tuning) {
    /** Untuned, and with nothing known of what ran. */
    public Method(
        String name,
        String description,
        boolean complete,
        @Nullable Long parameters,
        @Nullable Published published) {
      this(name, description, complete, parameters, published, null, List.of(), List.of());
    }
  }
}
