package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.pulsebench.api.Plugin;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.settings.Schemas;
import org.pulsebench.internal.settings.SettingsTrees;
import org.pulsebench.internal.summary.Metric;

/** The spec's JSON Schema, made from its records and those of the installed plug-ins. */
public final class SpecSchema {
  private SpecSchema() {}

  public static String json() {
    ObjectNode schema =
        SettingsTrees.object()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", "PulseBench spec");
    schema.setAll(Schemas.of(SpecKeys.DEFAULTS));
    // Any of the required keys may come from an extended spec.
    schema.putObject("if").putObject("not").putArray("required").add(Inheritance.KEY);
    schema.putObject("then").set("required", schema.remove("required"));
    property(schema, Inheritance.KEY)
        .put("description", "A spec, or a list of them, that this one is laid over.")
        .set("type", SettingsTrees.value(List.of("string", "array")));
    property(schema, "datasets").set("additionalProperties", dataset());
    property(schema, "methods").set("additionalProperties", method());
    property(schema, "train").setAll(train());
    property(property(schema, "tune"), "metric").set("enum", SettingsTrees.value(Metric.ids()));
    ObjectNode threshold = property(schema, "gate").withObjectProperty("items");
    property(threshold, "metric").set("enum", SettingsTrees.value(Metric.gateIds()));
    return schema.toPrettyString().replace("\r\n", "\n") + "\n";
  }

  private static ObjectNode dataset() {
    ObjectNode common = Schemas.of(DatasetSpec.Keys.DEFAULTS);
    common.remove(List.of("additionalProperties", "required"));
    return choice(common, "adapter", Plugins.adapters());
  }

  private static ObjectNode method() {
    ObjectNode method = Schemas.of(MethodKeys.DEFAULTS);
    method.set("type", SettingsTrees.value(List.of("object", "null")));
    ObjectNode column = Schemas.of(new RoughSpec.Column(""));
    ArrayNode rough = property(method, "rough").putArray("anyOf");
    rough
        .add(named(Plugins.roughMethods()))
        .add(column)
        .add(typed(Plugins.roughMethods()).set("required", SettingsTrees.value(List.of("type"))));
    property(method, "model")
        .putArray("anyOf")
        .add(named(Plugins.models()))
        .add(typed(Plugins.models()));
    property(method, "train").setAll(train());
    return method;
  }

  /** The keys are the same for every model, and the defaults are not. */
  private static ObjectNode train() {
    ObjectNode train = Schemas.of(SpecKeys.ANY_TRAINING);
    train.findParents("default").forEach(key -> ((ObjectNode) key).remove("default"));
    return train;
  }

  private static ObjectNode typed(Map<String, ? extends Plugin<?>> plugins) {
    return choice(SettingsTrees.object().put("type", "object"), "type", plugins);
  }

  /** Adds to {@code common} the keys of whichever plug-in {@code key} names. */
  private static ObjectNode choice(
      ObjectNode common, String key, Map<String, ? extends Plugin<?>> plugins) {
    property(common, key).setAll(named(plugins));
    ArrayNode cases = common.putArray("allOf");
    plugins.forEach(
        (name, plugin) -> {
          ObjectNode branch = cases.addObject();
          ObjectNode condition = branch.putObject("if");
          condition.putArray("required").add(key);
          property(condition, key).put("const", name);
          ObjectNode own = Schemas.of(plugin.defaults()).put("description", plugin.description());
          common
              .withObjectProperty("properties")
              .fieldNames()
              .forEachRemaining(shared -> property(own, shared));
          branch.set("then", own);
        });
    return common;
  }

  private static ObjectNode named(Map<String, ? extends Plugin<?>> plugins) {
    return SettingsTrees.object().set("enum", SettingsTrees.value(List.copyOf(plugins.keySet())));
  }

  private static ObjectNode property(ObjectNode schema, String name) {
    return schema.withObjectProperty("properties").withObjectProperty(name);
  }
}
