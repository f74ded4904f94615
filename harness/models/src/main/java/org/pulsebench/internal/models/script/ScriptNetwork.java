package org.pulsebench.internal.models.script;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.types.DataType;
import ai.djl.pytorch.jni.JniUtils;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.layers.Seeds;
import org.pulsebench.internal.models.prediction.WindowPredictor;
import org.pulsebench.internal.models.torch.AdamOptimizer;
import org.pulsebench.internal.models.torch.TorchLayers.Mode;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.torch.TrainableNetwork;

/** A user's module in training. */
final class ScriptNetwork implements TrainableNetwork {
  private final TorchSession torch;
  private final ScriptFile file;
  private final long seed;
  private final AdamOptimizer optimizer;
  private ScriptArchive start;
  private @Nullable ScriptModule module;
  private int way = -1;

  /** The update and mode of the last pass, and how many such passes came before it. */
  private String moment = "";

  private int repeats;

  ScriptNetwork(TorchSession torch, ScriptFile file, ScriptArchive start, long seed) {
    this.torch = torch;
    this.file = file;
    this.start = start;
    this.seed = seed;
    optimizer = new AdamOptimizer(torch);
  }

  /** The first output, with a row for each example. */
  NDArray forward(TensorContract convention, Mode mode) {
    ScriptModule loaded = module();
    if (way < 0) {
      way = convention.choose(torch, file.path(), start);
    }
    seedPass(mode);
    if (mode == Mode.FIXED) {
      optimizer.collectGradients(false);
    }
    NDArray output = convention.call(loaded, file.path(), way, mode != Mode.PREDICT);
    if (mode == Mode.FIXED) {
      optimizer.collectGradients(true);
    }
    if (optimizer.updates() == 0 && mode == Mode.LEARN) {
      requireFinite(output);
    }
    return output;
  }

  /** Dropout then depends on the seed and the step alone, so a checkpoint needs no generator. */
  private void seedPass(Mode mode) {
    String now = optimizer.updates() + " " + mode;
    repeats = now.equals(moment) ? repeats + 1 : 0;
    moment = now;
    JniUtils.setSeed(Seeds.stream(seed, now + " " + repeats).nextInt(Integer.MAX_VALUE));
  }

  private void requireFinite(NDArray output) {
    if (!Features.allFinite(output.toFloatArray())) {
      throw new InputException(file.path(), "before any training, " + WindowPredictor.NOT_FINITE);
    }
  }

  /** Loads the module on first use, and refuses one that cannot learn. */
  ScriptModule module() {
    if (module == null) {
      ScriptModule loaded = new ScriptModule(torch, file.path(), start);
      adopt(loaded);
      module = loaded;
    }
    return module;
  }

  private void adopt(ScriptModule loaded) {
    Set<ModuleTensor.View> views = new HashSet<>();
    Set<String> tied =
        file.tensors().stream()
            .filter(ModuleTensor::parameter)
            .filter(tensor -> !views.add(tensor.view()))
            .map(ModuleTensor::path)
            .collect(Collectors.toSet());
    int learning = 0;
    for (NDArray parameter : loaded.parameters()) {
      if (parameter.hasGradient() && !tied.contains(parameter.getName())) {
        if (parameter.getDataType() != DataType.FLOAT32) {
          throw new InputException(
              file.path(),
              "its parameter "
                  + parameter.getName()
                  + " is "
                  + parameter.getDataType()
                  + "; call net.float() before scripting it");
        }
        optimizer.add(parameter.getName(), parameter);
        learning++;
      }
    }
    if (learning == 0) {
      throw new InputException(
          file.path(),
          "it has no parameters to train"
              + (file.parameters() > 0
                  ? ", since none requires a gradient"
                  : " (torch.jit.freeze removes them)")
              + "; set frozen: true to score it as it is");
    }
  }

  @Override
  public AdamOptimizer optimizer() {
    return optimizer;
  }

  @Override
  public byte[] snapshot() {
    return start.withStateOf(module().save()).bytes();
  }

  @Override
  public void restore(byte[] snapshot) {
    start = ScriptArchive.of(snapshot);
  }
}
