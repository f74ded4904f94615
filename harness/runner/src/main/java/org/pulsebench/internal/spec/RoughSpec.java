package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pulsebench.api.Band;
import org.pulsebench.api.RoughMethod;
import org.pulsebench.api.RoughSource;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.settings.SettingsTrees;

/** Where a method's rough signal comes from. */
public sealed interface RoughSpec {
  RoughSource source(String region, Band band);

  ObjectNode tree();

  /** A rough method's name, or {@code column NAME}. */
  String name();

  String describe(String region);

  /** Computed from a region's colours. */
  record Computed<S extends Record>(RoughMethod<S> method, S settings) implements RoughSpec {
    @Override
    public RoughSource source(String region, Band band) {
      return frames -> method.extract(frames.region(region), frames.rateHz(), band, settings);
    }

    @Override
    public ObjectNode tree() {
      return SettingsTrees.object().put("type", method.name()).setAll(SettingsTrees.of(settings));
    }

    @Override
    public String name() {
      return method.name();
    }

    @Override
    public String describe(String region) {
      return method.name() + " of " + region;
    }
  }

  /** Made elsewhere, and read from a table. */
  record Column(
      @Setting(value = "A ready-made signal in the dataset's tables.", required = true)
          String column)
      implements RoughSpec {
    @Override
    public RoughSource source(String region, Band band) {
      return frames -> frames.column(column);
    }

    @Override
    public ObjectNode tree() {
      return SettingsTrees.of(this);
    }

    @Override
    public String name() {
      return "column " + column;
    }

    @Override
    public String describe(String region) {
      return name();
    }
  }
}
