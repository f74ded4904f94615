package org.pulsebench.internal.models.onnx;

import java.nio.file.Path;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.PixelSettings;
import org.pulsebench.internal.models.features.Preprocessing;
import org.pulsebench.internal.models.features.RegionMap;
import org.pulsebench.internal.models.prediction.PulseOutput;

/** The settings of {@code model: {type: onnx}}. */
public record OnnxSettings(
    @Setting(value = "The ONNX file.", required = true) Path path,
    @Setting("How each input trace is prepared, unless the file stores that.") Conditioning input,
    @Setting("How a region map is made, unless the file stores that.") RegionMap map,
    @Setting("How ONNX Runtime runs the model.") RuntimeSettings runtime,
    @Setting("How pixels are cut and scaled, unless the file stores that.") PixelSettings pixels,
    @Setting("Whether the first output is the pulse, or its differences, which are summed.")
        PulseOutput output,
    @Setting(value = Preprocessing.CHUNK_SETTING, min = 0, max = Preprocessing.MAX_CHUNK)
        int chunk) {
  public OnnxSettings {
    Preprocessing.checkChunk(chunk);
  }

  OnnxSettings(Path path, Conditioning input, RegionMap map, RuntimeSettings runtime) {
    this(path, input, map, runtime, PixelSettings.DEFAULTS, PulseOutput.PULSE, 0);
  }

  static final OnnxSettings DEFAULTS =
      new OnnxSettings(
          Path.of("model.onnx"),
          Conditioning.INPUT,
          new RegionMap(RegionMap.Colours.RGB, 0),
          RuntimeSettings.DEFAULTS);
}
