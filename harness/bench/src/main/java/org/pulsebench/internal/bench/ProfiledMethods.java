package org.pulsebench.internal.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.ModelType;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.models.networks.ModelProbe;
import org.pulsebench.internal.models.onnx.OnnxSettings;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.runs.RunFolder;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.spec.Protocol;
import org.pulsebench.internal.spec.Spec;
import org.pulsebench.internal.spec.SpecReader;
import org.pulsebench.internal.store.Json;

/**
 * The methods that are timed, with their models.
 *
 * @param folder holds a spec and models where a run keeps them
 * @param scratch holds the synthetic videos
 * @param video the user's own video, if there is one
 */
record ProfiledMethods(Path folder, Spec spec, Path scratch, @Nullable Path video) {
  static ProfiledMethods read(Path folder, Path scratch, @Nullable Path video) {
    Spec spec = SpecReader.read(RunFolder.spec(folder), List.of(), System.getenv(), false).accept();
    return new ProfiledMethods(
        folder.toAbsolutePath(), spec, scratch, video == null ? null : video.toAbsolutePath());
  }

  /** Every installed rough method and built-in model, with its defaults. */
  static ProfiledMethods installed(Path scratch, @Nullable Path video) {
    Map<String, Map<String, ?>> methods = new LinkedHashMap<>();
    Plugins.roughMethods().keySet().forEach(name -> methods.put(name, Map.of("rough", name)));
    Plugins.models().values().stream()
        .filter(ProfiledMethods::isBuiltIn)
        .forEach(type -> methods.put(type.name(), Map.of("model", Map.of("type", type.name()))));
    return untrained("methods: " + Json.compact(methods), scratch, video);
  }

  /** The methods of a spec's text, which lacks version and datasets, with initial weights. */
  static ProfiledMethods untrained(String yaml, Path scratch, @Nullable Path video) {
    AtomicFile.write(
        RunFolder.spec(scratch),
        "version: 1\ndatasets: {sample: {adapter: synthetic}}\n" + yaml + "\n");
    ProfiledMethods stage = read(scratch, scratch, video);
    for (MethodSpec method : stage.spec.methods()) {
      if (method.model() != null && isBuiltIn(method.model().type())) {
        export(method.model(), RunFolder.model(scratch, method.name(), 1, 1));
      }
    }
    return stage;
  }

  private static <S extends Record> void export(ModelSpec<S> model, Path file) {
    ModelProbe.exportUntrained((TrainableModel<S>) model.type(), model.settings(), file);
  }

  /** Only the built-in networks can be run on PyTorch outside a training. */
  static boolean isBuiltIn(ModelType<?> type) {
    return type.getClass().getPackageName().equals(ModelProbe.class.getPackageName());
  }

  Protocol protocol() {
    return spec.protocol();
  }

  int samples() {
    return SampleRecording.seenSamples(protocol());
  }

  MethodSpec method(String name) {
    return Plugins.named(
        "method",
        name,
        spec.methods().stream().collect(Collectors.toMap(MethodSpec::name, m -> m)));
  }

  /** The first of a method's trained models; folds and seeds differ in their weights alone. */
  Optional<Path> trained(MethodSpec method) {
    Path models = requireNonNull(RunFolder.model(folder, method.name(), 1, 1).getParent());
    return method.trains() && Files.isDirectory(models)
        ? Folders.list(models).stream()
            .filter(
                file ->
                    file.toString().endsWith("." + requireNonNull(method.model()).fileExtension()))
            .findFirst()
        : Optional.empty();
  }

  Optional<Path> onnx(MethodSpec method) {
    return method.model() != null && method.model().settings() instanceof OnnxSettings imported
        ? Optional.of(imported.path())
        : trained(method).filter(file -> file.toString().endsWith(".onnx"));
  }
}
