package org.pulsebench.internal.models.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.internal.models.script.PickleReader.Global;
import org.pulsebench.internal.models.script.PickleReader.Instance;
import org.pulsebench.internal.models.script.PickleReader.Items;

/**
 * A tensor that a scripted module or one of its layers holds.
 *
 * @param path its name in a {@code state_dict}
 * @param layerClass the Python class of its owner
 * @param parameter false for a buffer
 * @param learns whether it requires a gradient
 */
record ModuleTensor(String path, String layerClass, boolean parameter, boolean learns, View view) {
  private static final int DEEPEST = 200;

  /**
   * Where a tensor's values lie. Tied weights have equal views.
   *
   * @param record the archive's record that holds the storage
   * @param type such as {@code FloatStorage}
   */
  record View(String record, String type, long offset, List<Long> shape, List<Long> strides) {
    long size() {
      return shape.stream().reduce(1L, Math::multiplyExact);
    }

    boolean isFloat() {
      return type.equals("FloatStorage");
    }

    /** The place in the storage of a value, counted with the last axis running fastest. */
    int place(long index) {
      long place = offset;
      long rest = index;
      for (int axis = shape.size() - 1; axis >= 0; axis--) {
        place += rest % shape.get(axis) * strides.get(axis);
        rest /= shape.get(axis);
      }
      return Math.toIntExact(place);
    }
  }

  /** The attribute's own name. */
  String name() {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  /** The path of its owner, with the closing dot. */
  String layer() {
    return path.substring(0, path.lastIndexOf('.') + 1);
  }

  /** Lists an archive's tensors. Damage ends in some unchecked exception. */
  static List<ModuleTensor> list(byte[] pickle, Map<String, byte[]> records) {
    List<ModuleTensor> tensors = new ArrayList<>();
    Set<Instance> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    collect((Instance) PickleReader.read(pickle), "", records, seen, tensors);
    return List.copyOf(tensors);
  }

  private static void collect(
      Instance module,
      String prefix,
      Map<String, byte[]> records,
      Set<Instance> seen,
      List<ModuleTensor> tensors) {
    if (!seen.add(module) || module.state.isEmpty()) {
      return;
    }
    if (prefix.chars().filter(letter -> letter == '.').count() > DEEPEST) {
      throw new IllegalArgumentException("its modules are nested too deeply");
    }
    String parameters = parameters(module.type, records);
    module.state.forEach(
        (name, value) -> {
          if (value instanceof Instance child && child.type.name().equals("_rebuild_tensor_v2")) {
            tensors.add(
                new ModuleTensor(
                    prefix + name,
                    module.type.name(),
                    parameters.contains('"' + name + '"'),
                    (Boolean) child.arguments.get(4),
                    view(child.arguments)));
          } else if (value instanceof Instance child) {
            collect(child, prefix + name + ".", records, seen, tensors);
          }
        });
  }

  /** The text of a class's list {@code __parameters__}. */
  private static String parameters(Global type, Map<String, byte[]> records) {
    byte[] source =
        records.getOrDefault("code/" + type.module().replace('.', '/') + ".py", new byte[0]);
    Matcher list =
        Pattern.compile(
                "class " + Pattern.quote(type.name()) + "\\(Module\\):\\s*__parameters__ = (.*)")
            .matcher(new String(source, UTF_8));
    return list.find() ? list.group(1) : "";
  }

  private static View view(List<Object> arguments) {
    List<Object> storage = ((Items) arguments.get(0)).values;
    return new View(
        "data/" + (String) storage.get(2),
        ((Global) storage.get(1)).name(),
        (Long) arguments.get(1),
        longs(arguments.get(2)),
        longs(arguments.get(3)));
  }

  private static List<Long> longs(Object tuple) {
    return ((Items) tuple).values.stream().map(Long.class::cast).toList();
  }
}
