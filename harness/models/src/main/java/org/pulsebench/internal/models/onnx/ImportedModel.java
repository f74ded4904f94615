package org.pulsebench.internal.models.onnx;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.ModelType;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;

/** A model that was trained elsewhere, or by an earlier run. */
public final class ImportedModel implements ModelType<OnnxSettings> {
  @Override
  public String name() {
    return "onnx";
  }

  @Override
  public String description() {
    return "An ONNX file, exported from PyTorch or by an earlier run; it is scored, not trained";
  }

  @Override
  public OnnxSettings defaults() {
    return OnnxSettings.DEFAULTS;
  }

  @Override
  public ModelInput input(OnnxSettings settings) {
    return ModelFile.read(settings.path()).input();
  }

  @Override
  public String defaultRough() {
    return "pos";
  }

  @Override
  public List<Path> files(OnnxSettings settings) {
    return ModelFile.read(settings.path()).files();
  }

  @Override
  public Map<String, String> metadata(OnnxSettings settings) {
    return ModelFile.read(settings.path()).metadata();
  }

  @Override
  public long parameters(OnnxSettings settings, @Nullable Path trained) {
    return ModelFile.read(settings.path()).parameters();
  }

  @Override
  public Predictor open(
      OnnxSettings settings, @Nullable Path trained, RoughSource rough, Band band) {
    return ModelFile.read(settings.path()).open(rough, settings);
  }

  @Override
  public Optional<CropSettings> crop(OnnxSettings settings) {
    return ModelFile.read(settings.path()).preprocessing(settings).crop();
  }

  @Override
  public void check(OnnxSettings settings, double rateHz, int samples) {
    ModelFile.read(settings.path()).check(settings, rateHz, samples);
  }
}
