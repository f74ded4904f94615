package org.pulsebench.internal.models.script;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.PixelSettings;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;
import org.pulsebench.internal.models.prediction.PulseOutput;
import org.pulsebench.model.Adversary;

/** The settings of {@code model: {type: torchscript}}. */
public record TorchScriptSettings(
    @Setting(value = "The file that torch.jit.script(net).save(...) wrote.", required = true)
        Path path,
    @Setting("What the network reads; by default what the file stores, or else rough.")
        @Nullable Reads reads,
    @Setting("Scores the file as it is, without training.") boolean frozen,
    @Setting("Draws the weights anew for each seed, where the file's would be the start.")
        boolean freshWeights,
    @Setting("Whether the first output is the pulse, or its differences, which are summed.")
        PulseOutput output,
    @Setting(value = Preprocessing.CHUNK_SETTING, min = 0, max = Preprocessing.MAX_CHUNK) int chunk,
    @Setting("How each input trace is prepared, unless the file stores that.") Conditioning input,
    @Setting("How a region map is made, unless the file stores that.") RegionMap map,
    @Setting("How pixels are cut and scaled, unless the file stores that.") PixelSettings pixels,
    @Setting("How the training label is prepared.") Conditioning label,
    @Setting("A second scripted file, which plays against the first under the adversarial loss.")
        @Nullable Path discriminator,
    @Setting("The game that the discriminator plays.") Adversary adversary,
    @Setting(value = "Discriminator updates for each of the generator's.", min = 1, max = 100)
        int discriminatorUpdates) {

  /** What a network reads. */
  public enum Reads {
    ROUGH(ModelInput.ROUGH),
    MAP(ModelInput.REGIONS),
    PIXELS(ModelInput.PIXELS);

    final ModelInput input;

    Reads(ModelInput input) {
      this.input = input;
    }
  }

  public TorchScriptSettings {
    Preprocessing.checkChunk(chunk);
    if (frozen && (freshWeights || discriminator != null)) {
      throw new IllegalArgumentException(
          "a frozen model is not trained, so "
              + (freshWeights ? "fresh_weights" : "discriminator")
              + " has no effect");
    }
  }

  /** The defaults for a file. */
  static TorchScriptSettings of(Path path, @Nullable Reads reads, boolean frozen) {
    return new TorchScriptSettings(
        path,
        reads,
        frozen,
        false,
        PulseOutput.PULSE,
        0,
        Conditioning.INPUT,
        new RegionMap(RegionMap.Colours.RGB, 0),
        PixelSettings.DEFAULTS,
        Conditioning.LABEL,
        null,
        Adversary.LEAST_SQUARES,
        1);
  }
}
