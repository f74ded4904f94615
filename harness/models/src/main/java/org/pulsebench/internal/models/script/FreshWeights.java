package org.pulsebench.internal.models.script;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.layers.Seeds;

/**
 * Draws a scripted module's weights anew. Scripting drops {@code reset_parameters}, so PyTorch's
 * defaults are told from each layer's class and each tensor's name.
 */
final class FreshWeights {
  private final Map<String, ModuleTensor> byPath = new HashMap<>();
  private final Map<String, byte[]> storages = new HashMap<>();
  private final ScriptArchive archive;

  private FreshWeights(ScriptFile file) {
    archive = file.archive();
    file.tensors().forEach(tensor -> byPath.put(tensor.path(), tensor));
  }

  /** Parameters that need no gradient keep their values, as do buffers but running statistics. */
  static ScriptArchive draw(ScriptFile file, long seed) {
    FreshWeights fresh = new FreshWeights(file);
    Set<ModuleTensor.View> drawn = new HashSet<>();
    for (ModuleTensor tensor : file.tensors()) {
      try {
        if (drawn.add(tensor.view())) {
          fresh.reset(tensor, Seeds.stream(seed, tensor.path()));
        }
      } catch (IndexOutOfBoundsException | ArithmeticException e) {
        throw new InputException(file.path(), "its tensor " + tensor.path() + " is damaged");
      }
    }
    return fresh.archive.with(fresh.storages);
  }

  private void reset(ModuleTensor tensor, Random random) {
    ModuleTensor.View view = tensor.view();
    if (tensor.name().equals("num_batches_tracked") && view.type().equals("LongStorage")) {
      storage(view).asLongBuffer().put(view.place(0), 0);
    } else if (view.isFloat()) {
      rule(tensor, random)
          .ifPresent(
              source -> {
                FloatBuffer values = storage(view).asFloatBuffer();
                for (long i = 0, size = view.size(); i < size; i++) {
                  values.put(view.place(i), (float) source.getAsDouble());
                }
              });
    }
  }

  private Optional<DoubleSupplier> rule(ModuleTensor tensor, Random random) {
    if (tensor.name().matches("running_(mean|var)")) {
      return Optional.of(constant(tensor.name().endsWith("var") ? 1 : 0));
    }
    return tensor.parameter() && tensor.learns()
        ? Optional.of(parameter(tensor, random))
        : Optional.empty();
  }

  private DoubleSupplier parameter(ModuleTensor tensor, Random random) {
    String name = tensor.name();
    String layer = tensor.layerClass();
    ModuleTensor recurrent =
        byPath.getOrDefault(
            tensor.layer() + "weight_hh_l0", byPath.get(tensor.layer() + "weight_hh"));
    ModuleTensor kernel =
        byPath.getOrDefault(tensor.layer() + "weight", byPath.get(tensor.layer() + "weight_orig"));
    boolean usual = name.matches("weight|weight_orig|bias");
    if (recurrent != null) {
      return uniform(1 / Math.sqrt(fanIn(recurrent)), random);
    }
    if (usual && layer.matches(".*Norm([123]d)?")) {
      return constant(name.equals("bias") ? 0 : 1);
    }
    if (layer.equals("PReLU")) {
      return constant(0.25);
    }
    if (layer.startsWith("Embedding")) {
      return random::nextGaussian;
    }
    if (layer.equals("MultiheadAttention") && name.endsWith("_weight")) {
      return uniform(Math.sqrt(6.0 / (fanIn(tensor) + tensor.view().shape().get(0))), random);
    }
    if (tensor.path().matches(".*(in_proj_|out_proj\\.)bias")) {
      return constant(0);
    }
    if (usual && kernel != null && kernel.view().shape().size() > 1) {
      return uniform(1 / Math.sqrt(fanIn(kernel)), random);
    }
    return alike(tensor.view(), random);
  }

  /** For a parameter of the user's own: normal, with the mean and spread that it has now. */
  private DoubleSupplier alike(ModuleTensor.View view, Random random) {
    FloatBuffer values = storage(view).asFloatBuffer();
    SummaryStatistics present = new SummaryStatistics();
    for (long i = 0, size = view.size(); i < size; i++) {
      present.addValue(values.get(view.place(i)));
    }
    return () -> present.getMean() + present.getStandardDeviation() * random.nextGaussian();
  }

  private ByteBuffer storage(ModuleTensor.View view) {
    byte[] bytes =
        storages.computeIfAbsent(
            view.record(), name -> archive.records().getOrDefault(name, new byte[0]).clone());
    return ByteBuffer.wrap(requireNonNull(bytes)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static double fanIn(ModuleTensor kernel) {
    return (double) Math.max(1, kernel.view().shape().stream().skip(1).reduce(1L, (a, b) -> a * b));
  }

  private static DoubleSupplier constant(double value) {
    return () -> value;
  }

  private static DoubleSupplier uniform(double bound, Random random) {
    return () -> (2 * random.nextDouble() - 1) * bound;
  }
}
