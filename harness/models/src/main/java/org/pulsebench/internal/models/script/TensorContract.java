package org.pulsebench.internal.models.script;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.prediction.PulseOutput;
import org.pulsebench.internal.models.script.ScriptModule.CallFailure;
import org.pulsebench.internal.models.torch.TorchSession;

/**
 * The tensor contract for one batch. A scripted module declares no shapes, so where the contract
 * allows several, each is tried.
 *
 * @param ways the arguments that a module may want, the likeliest first
 * @param reading checks the first output, and gives it a row for each example
 * @param advice what the contract is, for an error
 */
record TensorContract(List<Supplier<NDList>> ways, UnaryOperator<NDArray> reading, String advice) {
  private static final String OF_ESTIMATOR =
      "With reads: rough a model takes (batch, 1, time) or (batch, time), with map (batch, 3,"
          + " regions, time), and with pixels (batch, 3, time, height, width). Its first output is"
          + " (batch, time) or (batch, 1, time). If it takes one length only, set model.chunk";
  private static final String OF_DISCRIMINATOR =
      "A discriminator takes the waveform and the rough signal as (batch, 2, time), the waveform"
          + " alone as (batch, 1, time) or (batch, time), or two arguments: the waveform and the"
          + " model's input. It returns one or more scores for each example";

  /** For a batch's input, shaped as the built-in layers take it. */
  static TensorContract ofEstimator(NDArray input, PulseOutput output) {
    long batch = input.size(0);
    long samples = samples(input);
    List<Supplier<NDList>> ways = new ArrayList<>(List.of(() -> new NDList(plain(input))));
    if (isRough(input)) {
      ways.add(() -> new NDList(input.reshape(batch, samples)));
    }
    return new TensorContract(ways, first -> pulse(first, batch, samples, output), OF_ESTIMATOR);
  }

  /** For waveforms shaped (batch, 1, 1, time), and the input that they belong to. */
  static TensorContract ofDiscriminator(NDArray waveform, NDArray input) {
    long batch = waveform.size(0);
    List<Supplier<NDList>> ways = new ArrayList<>();
    if (isRough(input)) {
      ways.add(() -> new NDList(plain(waveform).concat(plain(input), 1)));
    }
    ways.add(() -> new NDList(plain(waveform)));
    ways.add(() -> new NDList(waveform.reshape(batch, -1)));
    ways.add(() -> new NDList(plain(waveform), plain(input)));
    ways.add(
        () ->
            new NDList(
                waveform.reshape(batch, -1), isRough(input) ? input.reshape(batch, -1) : input));
    return new TensorContract(ways, first -> scores(first, batch), OF_DISCRIMINATOR);
  }

  static long samples(NDArray input) {
    return input.size(input.getShape().dimension() == 5 ? 2 : 3);
  }

  /** The first way that works, found on a copy of the module, whose state a pass may change. */
  int choose(TorchSession torch, Path file, ScriptArchive archive) {
    if (ways.size() == 1) {
      return 0;
    }
    List<InputException> failures = new ArrayList<>();
    try (ScriptModule copy = new ScriptModule(torch, file, archive)) {
      for (int way = 0; way < ways.size(); way++) {
        try {
          call(copy, file, way, false);
          return way;
        } catch (InputException e) {
          failures.add(e);
        }
      }
    }
    // A wrong number of arguments says only that the way was not the module's.
    throw failures.stream()
        .filter(
            failure ->
                !String.valueOf(failure.getMessage())
                    .matches("(?s).*(missing value for argument|Expected at most).*"))
        .findFirst()
        .orElse(failures.get(0));
  }

  NDArray call(ScriptModule module, Path file, int way, boolean training) {
    NDList arguments = ways.get(way).get();
    try {
      return reading.apply(module.call(arguments, training));
    } catch (CallFailure e) {
      String shapes =
          arguments.stream()
              .map(each -> each.getShape().toString())
              .collect(Collectors.joining(" and "));
      throw new InputException(
          file,
          "on an input of shape "
              + shapes
              + " "
              + String.valueOf(e.getMessage()).replaceAll("\\.$", "")
              + ". "
              + advice);
    }
  }

  private static boolean isRough(NDArray input) {
    return input.size(1) == 1;
  }

  /** A signal loses its one row. */
  private static NDArray plain(NDArray input) {
    return isRough(input) ? input.reshape(input.size(0), 1, -1) : input;
  }

  private static NDArray pulse(NDArray first, long batch, long samples, PulseOutput output) {
    long values = first.size() / batch;
    int axes = first.getShape().dimension();
    // Networks that work frame by frame return all of a batch's frames along one axis.
    boolean joined = axes > 0 && first.size(0) == first.size();
    boolean byExample =
        axes > 1
            && first.size(0) == batch
            && (first.size(1) == values || first.getShape().tail() == values);
    if (first.size() % batch != 0 || !(joined || byExample) || !output.fits(values, samples)) {
      throw new CallFailure(
          "it returns the shape " + first.getShape() + output.hint(values, samples));
    }
    return first.reshape(batch, values);
  }

  private static NDArray scores(NDArray first, long batch) {
    if (first.size() == 0
        || (batch > 1 && (first.getShape().dimension() == 0 || first.size(0) != batch))) {
      throw new CallFailure("it returns the shape " + first.getShape());
    }
    return first.reshape(batch, -1);
  }
}
