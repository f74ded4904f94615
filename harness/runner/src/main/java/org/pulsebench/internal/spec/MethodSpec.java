package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.internal.settings.Trees;
import org.pulsebench.results.Published;

/** A method of the spec: a rough signal, and perhaps a model on top of it. */
public record MethodSpec(
    String name,
    RoughSpec rough,
    String region,
    @Nullable ModelSpec<?> model,
    @Nullable Published published) {
  public boolean trains() {
    return model != null && model.training() != null;
  }

  public boolean readsRegions() {
    return model != null && model.input() == ModelInput.REGIONS;
  }

  public RoughSource roughSource(Band band) {
    return rough.source(region, band);
  }

  /** The method, ready to score, given the file that its training wrote if it trains. */
  public Predictor open(@Nullable Path trained, Band band) {
    RoughSource source = roughSource(band);
    return model == null ? source::of : model.open(trained, source, band);
  }

  public String description() {
    if (model == null) {
      return rough.describe(region);
    }
    return model.type().name()
        + " on "
        + (readsRegions() ? "the region grid" : rough.describe(region));
  }

  /** The settings that decide its output. */
  public ObjectNode tree() {
    ObjectNode tree = Trees.object();
    tree.set("rough", rough.tree());
    tree.set("region", Trees.value(region));
    return model == null ? tree : tree.setAll(model.tree());
  }
}
