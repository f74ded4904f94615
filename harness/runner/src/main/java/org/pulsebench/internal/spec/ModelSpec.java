package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.ModelType;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Recipe;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.api.TrainingHistory;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.fingerprint.ReferenceFingerprints;
import org.pulsebench.internal.settings.SettingsTrees;

/**
 * A method's model.
 *
 * @param training null for a model that arrives trained
 */
public record ModelSpec<S extends Record>(
    ModelType<S> type, S settings, ModelInput input, @Nullable Training training) {
  /** A method's {@code loss} and {@code train}. */
  public record Training(SortedMap<String, Double> loss, TrainSettings train) {}

  public TrainingHistory train(TrainingJob job) {
    return ((TrainableModel<S>) type).train(settings, job);
  }

  public Predictor open(@Nullable Path trained, RoughSource rough, Band band) {
    return type.open(settings, trained, rough, band);
  }

  public long parameters(@Nullable Path trained) {
    return type.parameters(settings, trained);
  }

  public List<Path> files() {
    return type.files(settings);
  }

  Optional<CropSettings> crop() {
    return type.crop(settings);
  }

  /** Runs the model once on a made-up window, which throws if it cannot be scored. */
  public void check(Protocol protocol) {
    Protocol.Windowing window = protocol.window();
    type.check(
        settings,
        protocol.rateHz(),
        (int)
            (Math.round(window.seconds() * protocol.rateHz())
                + 2 * Math.round(window.contextSeconds() * protocol.rateHz())));
  }

  /** Of the file that training writes, without the dot. */
  public String fileExtension() {
    return ((TrainableModel<S>) type).fileExtension();
  }

  public boolean needsWaveform() {
    return training != null
        && ((TrainableModel<S>) type).needsWaveform(settings, training.loss().keySet());
  }

  public Optional<String> paper() {
    return type instanceof TrainableModel<S> trainable ? trainable.paper() : Optional.empty();
  }

  List<String> departures(String rough, String region, Protocol protocol) {
    return training == null
        ? List.of()
        : ((TrainableModel<S>) type)
            .departures(
                new Recipe<>(rough, region, settings, training.loss(), training.train()),
                protocol.rateHz(),
                protocol.window().seconds());
  }

  public ModelLabel label() {
    return new ModelLabel(type.metadata(settings));
  }

  /** Of the references behind the weights that it arrives with; empty if its file has none. */
  public Optional<ReferenceFingerprints> fingerprints() {
    try {
      return label().fingerprints();
    } catch (InputException e) {
      throw files().isEmpty()
          ? e
          : new InputException(files().get(0), String.valueOf(e.getMessage()));
    }
  }

  /** The classes that compute its output. */
  public List<Class<?>> code() {
    List<Class<?>> code = new ArrayList<>(List.of(type.getClass()));
    if (training != null) {
      code.addAll(((TrainableModel<S>) type).lossClasses(training.loss().keySet()));
    }
    return code;
  }

  ObjectNode tree() {
    ObjectNode tree = SettingsTrees.object();
    tree.putObject("model").put("type", type.name()).setAll(SettingsTrees.of(settings));
    return training == null ? tree : tree.setAll(SettingsTrees.of(training));
  }
}
