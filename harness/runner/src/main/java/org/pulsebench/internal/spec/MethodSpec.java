package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Contents;
import org.pulsebench.api.CropSettings;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.RoughSource;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.results.Published;

/** A method of the spec: a rough signal, and perhaps a model on top of it. */
public record MethodSpec(
    String name,
    RoughSpec rough,
    String region,
    @Nullable ModelSpec<?> model,
    @Nullable Published published) {
  private static final Pattern VARIANT = Pattern.compile("(?s)(.+?)\\[[^=]+=.*\\]");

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

  /** The crop that its model reads; empty unless it reads pixels. */
  public Optional<CropSettings> crop() {
    return model == null ? Optional.empty() : model.crop();
  }

  /** On recordings of palms, where the default region stands for the palm, it names the palm. */
  public MethodSpec onPalms() {
    return region.equals(Contents.FACE)
        ? new MethodSpec(name, rough, Contents.PALM, model, published)
        : this;
  }

  /** What it reads, in words. */
  public String input() {
    return crop()
        .map(crop -> crop.side() + " x " + crop.side() + " pixels")
        .orElse(readsRegions() ? "the region grid" : rough.describe(region));
  }

  public String description() {
    return (model == null ? "" : model.type().name() + " on ") + input();
  }

  /** Where it departs from the paper whose name its model carries. */
  public List<String> departures(Protocol protocol) {
    return model == null ? List.of() : model.departures(rough.name(), region, protocol);
  }

  /**
   * The method that a sweep made it from. The name tells, since a run stores its spec with sweeps
   * expanded.
   */
  public Optional<String> sweepOf() {
    Matcher variant = VARIANT.matcher(name);
    return variant.matches() ? Optional.of(variant.group(1)) : Optional.empty();
  }

  /** The value at a dotted key. A rough method with its defaults goes by its name. */
  JsonNode setting(String key) {
    if (key.equals("rough")
        && rough instanceof RoughSpec.Computed<?> computed
        && computed.settings().equals(computed.method().defaults())) {
      return SettingsTrees.value(rough.name());
    }
    JsonNode value = tree().at("/" + key.replace('.', '/'));
    return value.isMissingNode()
        ? SettingsTrees.value(key.startsWith("loss.") ? 0 : "none")
        : value;
  }

  /** The settings that decide its output. */
  public ObjectNode tree() {
    ObjectNode tree = SettingsTrees.object();
    tree.set("rough", rough.tree());
    tree.set("region", SettingsTrees.value(region));
    return model == null ? tree : tree.setAll(model.tree());
  }
}
