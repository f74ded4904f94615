package org.pulsebench.internal.models.stored;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pulsebench.api.Band;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.internal.models.onnx.ModelFile;
import org.pulsebench.internal.models.onnx.RuntimeSettings;
import org.pulsebench.internal.models.script.ScriptFile;
import org.pulsebench.internal.models.script.TorchScriptModel;
import org.pulsebench.internal.models.script.TorchScriptSettings;

/**
 * An ONNX or TorchScript file that is used without a spec.
 *
 * @param crop what a model of {@link ModelInput#PIXELS} needs of each frame
 */
public record StoredModel(
    Map<String, String> metadata,
    ModelInput input,
    Optional<CropSettings> crop,
    Function<RoughSource, Predictor> opener) {

  /**
   * Tells the kind of file from its content. A TorchScript file that PulseBench did not write is
   * run, to find what it reads.
   *
   * @throws org.pulsebench.api.InputException if it is neither kind, or breaks the contract
   */
  public static StoredModel read(Path path) {
    if (!ScriptFile.isFromPyTorch(path)) {
      ModelFile file = ModelFile.read(path);
      return new StoredModel(
          file.metadata(),
          file.input(),
          file.crop(),
          rough -> file.open(rough, RuntimeSettings.DEFAULTS));
    }
    TorchScriptModel type = new TorchScriptModel();
    TorchScriptSettings settings = type.settingsFor(path);
    return new StoredModel(
        type.metadata(settings),
        type.input(settings),
        type.crop(settings),
        rough -> type.open(settings, null, rough, Band.DEFAULT));
  }

  public Predictor open(RoughSource rough) {
    return opener.apply(rough);
  }
}
