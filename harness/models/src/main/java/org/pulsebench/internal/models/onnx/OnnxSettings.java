package org.pulsebench.internal.models.onnx;

import java.nio.file.Path;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.RegionMap;

/** The settings of {@code model: {type: onnx}}. */
public record OnnxSettings(
    @Setting(value = "The ONNX file.", required = true) Path path,
    @Setting("How each input trace is prepared, unless the file stores that.") Conditioning input,
    @Setting("How a region map is made, unless the file stores that.") RegionMap map,
    @Setting("How ONNX Runtime runs the model.") RuntimeSettings runtime) {

  static final OnnxSettings DEFAULTS =
      new OnnxSettings(
          Path.of("model.onnx"),
          Conditioning.INPUT,
          new RegionMap(RegionMap.Colours.RGB, 0),
          RuntimeSettings.DEFAULTS);
}
