package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.internal.settings.SpecLocation;

/** The values that tuning may give one key. */
sealed interface SearchAxis {
  /** The value at a position from 0 up to 1. */
  Node at(double position);

  JsonNode tree();

  /** Values that are equally likely. */
  record Choices(List<Node> values) implements SearchAxis {
    @Override
    public Node at(double position) {
      return values.get((int) (position * values.size()));
    }

    @Override
    public JsonNode tree() {
      ArrayNode items = SettingsTrees.object().arrayNode();
      values.forEach(value -> items.add(SettingsTrees.written(value)));
      return items;
    }
  }

  /** A range as written. */
  record Bounds(
      @Setting(value = "The least value.", required = true) double min,
      @Setting(value = "The greatest value.", required = true) double max,
      @Setting("Spreads the trials evenly over orders of magnitude.") boolean log) {
    static final Bounds DEFAULTS = new Bounds(0, 1, false);
  }

  /** Numbers between two bounds, which are whole if the key takes no others. */
  record Range(Bounds bounds, boolean whole, SpecLocation place) implements SearchAxis {
    @Override
    public Node at(double position) {
      double min = bounds.min();
      // Rounding down then gives the last whole number its share too.
      double max = bounds.max() + (whole ? 1 : 0);
      double value =
          bounds.log() ? min * StrictMath.pow(max / min, position) : min + position * (max - min);
      return number(
          Math.max(min, Math.min(bounds.max(), whole ? Math.floor(value) : rounded(value))));
    }

    /** Three digits read well, and a narrow range gets as many more as it needs. */
    private double rounded(double value) {
      double narrowness = Math.log10(Math.abs(value) / (bounds.max() - bounds.min()));
      int digits = 3 + (int) Math.max(0, Math.ceil(narrowness));
      return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    Node number(double value) {
      return new Node.Scalar(place, SettingsTrees.value(value).asText());
    }

    @Override
    public JsonNode tree() {
      return SettingsTrees.of(bounds);
    }
  }
}
