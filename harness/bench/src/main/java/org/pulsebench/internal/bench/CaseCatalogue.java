package org.pulsebench.internal.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.networks.NetworkModel;
import org.pulsebench.internal.models.stored.StoredModel;
import org.pulsebench.internal.spec.MethodSpec;
import org.pulsebench.internal.spec.ModelSpec;
import org.pulsebench.internal.text.NameSuggestion;

/** The cases that a selection means on a stage. */
final class CaseCatalogue {
  private final ProfiledMethods stage;
  private final CaseSelection selection;
  private final boolean ofRun;
  private final Consumer<String> warnings;

  CaseCatalogue(
      ProfiledMethods stage, CaseSelection selection, boolean ofRun, Consumer<String> warnings) {
    this.stage = stage;
    this.selection = selection;
    this.ofRun = ofRun;
    this.warnings = warnings;
  }

  /** Refuses a name that matches nothing, and a selection that leaves nothing to time. */
  List<BenchmarkCase> cases() {
    List<BenchmarkCase> named =
        selection.groups().stream()
            .sorted()
            .flatMap(group -> names(group).map(name -> new BenchmarkCase(group, name)))
            .toList();
    Set<String> known =
        named.stream().map(BenchmarkCase::name).collect(Collectors.toCollection(TreeSet::new));
    for (String name : selection.names()) {
      if (!known.contains(name) && !known.isEmpty()) {
        throw new InputException(
            "nothing named '"
                + name
                + "' is in the chosen groups; "
                + NameSuggestion.hint(name, known));
      }
    }
    List<BenchmarkCase> cases =
        named.stream()
            .filter(
                found -> selection.names().isEmpty() || selection.names().contains(found.name()))
            .flatMap(this::expand)
            .toList();
    if (cases.isEmpty()) {
      throw new InputException("the options leave nothing to profile");
    }
    return cases;
  }

  private Stream<String> names(HotPathGroup group) {
    return switch (group) {
      case FFT -> FftWorkload.SIZES.stream();
      case SCORER -> Stream.of(ScorerWorkload.RATE, ScorerWorkload.METRICS);
      case REGIONS ->
          stage.video() == null || !selection.names().isEmpty()
              ? Stream.of(RegionsWorkload.FACE, RegionsWorkload.PALM)
              : Stream.of(RegionsWorkload.FACE);
      case ROUGH -> methods(method -> ofRun ? !method.readsRegions() : method.model() == null);
      case INFERENCE -> methods(method -> method.model() != null);
      case TRAINING -> methods(CaseCatalogue::trainsOnLibtorch);
      // Among the installed methods, the other rough ones would only repeat their own group.
      case WINDOW ->
          methods(
              method ->
                  ofRun
                      || method.model() != null
                      || method.name().equals("pos")
                      || selection.names().contains(method.name()));
    };
  }

  private Stream<String> methods(Predicate<MethodSpec> wanted) {
    return stage.spec().methods().stream().filter(wanted).map(MethodSpec::name);
  }

  private Stream<BenchmarkCase> expand(BenchmarkCase plain) {
    return switch (plain.group()) {
      case FFT, SCORER, REGIONS, ROUGH -> Stream.of(plain);
      case WINDOW -> Stream.of(plain).filter(found -> hasModel(stage.method(found.name())));
      case INFERENCE -> inference(stage.method(plain.name()));
      case TRAINING -> training(stage.method(plain.name()));
    };
  }

  private Stream<BenchmarkCase> inference(MethodSpec method) {
    if (!hasModel(method)) {
      return Stream.empty();
    }
    Optional<OnnxInput> input = stage.onnx(method).map(OnnxInput::of);
    return selection.loads().stream()
        .filter(
            load ->
                load.engine() == InferenceEngine.ONNX
                    ? input.isPresent() && takes(method, input.get(), load.batch())
                    : trainsOnLibtorch(method))
        .map(load -> new BenchmarkCase(HotPathGroup.INFERENCE, method.name(), load));
  }

  private boolean takes(MethodSpec method, OnnxInput input, int batch) {
    if (!input.takes(batch)) {
      warnings.accept(
          method.name() + " is not timed at batch " + batch + ": its file fixes the batch size");
    }
    return input.takes(batch);
  }

  private Stream<BenchmarkCase> training(MethodSpec method) {
    ModelSpec.Training training = requireNonNull(requireNonNull(method.model()).training());
    return selection.threads().stream()
        .distinct()
        .map(
            threads ->
                new BenchmarkCase.Load(
                    InferenceEngine.PYTORCH, training.train().batchSize(), threads, null))
        .map(load -> new BenchmarkCase(HotPathGroup.TRAINING, method.name(), load));
  }

  /**
   * A model that is missing was never trained, as in an incomplete run. A damaged one is refused.
   */
  private boolean hasModel(MethodSpec method) {
    Optional<Path> trained = stage.trained(method);
    trained.ifPresent(StoredModel::read);
    if (method.trains() && trained.isEmpty()) {
      warnings.accept(method.name() + " is not timed: the run holds no trained model of it");
      return false;
    }
    return true;
  }

  private static boolean trainsOnLibtorch(MethodSpec method) {
    return method.model() != null
        && method.trains()
        && method.model().type() instanceof NetworkModel;
  }
}
