package org.pulsebench.internal.models.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.pulsebench.api.Band;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.losses.Losses;
import org.pulsebench.internal.models.losses.PearsonLoss;
import org.pulsebench.internal.models.losses.PsdCrossEntropyLoss;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.model.Adversary;
import org.pulsebench.model.Loss;
import org.pulsebench.model.Outputs;
import org.pulsebench.model.Part;
import org.pulsebench.model.Tensor;

/** A spec's weighted losses. Terms are summed in the order of their names, not the spec's. */
public final class LossMix {
  private record Term(Loss loss, double weight) {}

  private final List<Term> terms = new ArrayList<>();
  private final Objective objective;
  private final Adversary adversary;

  /** What a mix is made from. */
  public record Objective(
      Map<String, Double> weights, double rateHz, Band band, int spectrumPoints) {}

  LossMix(Objective objective, ModelDesign design) {
    this.objective = objective;
    adversary = design.adversary();
    Map<String, Loss> installed = Losses.installed();
    for (Map.Entry<String, Double> entry : new TreeMap<>(objective.weights()).entrySet()) {
      Loss loss = Plugins.named("loss", entry.getKey(), installed);
      Optional<String> problem = whyNot(loss, design.parts());
      if (problem.isPresent()) {
        throw new InputException("the loss '" + loss.name() + "' " + problem.get());
      }
      if (entry.getValue() != 0) {
        terms.add(new Term(loss, entry.getValue()));
      }
    }
    if (terms.stream().allMatch(term -> needs(term, Part.MAP_GENERATOR))) {
      throw new InputException(
          "no loss trains the estimator; give one, such as pearson, a weight above 0");
    }
  }

  /** Why a model with some parts cannot use a loss; empty if it can. */
  public static Optional<String> whyNot(Loss loss, Set<Part> parts) {
    return loss.needs()
        .filter(part -> !parts.contains(part))
        .map(
            part ->
                switch (part) {
                  case DISCRIMINATOR -> "needs a discriminator, which this model lacks";
                  case RATE_HEAD -> "needs a rate head, which only dual-gan has";
                  case MAP_GENERATOR ->
                      "needs a map generator, which only dual-gan with noise_gan has";
                });
  }

  /** The names of the terms that cannot train on heart rates alone. */
  List<String> needingWaveform() {
    return terms.stream().map(Term::loss).filter(Loss::needsWaveform).map(Loss::name).toList();
  }

  public Band band() {
    return objective.band();
  }

  public boolean uses(Part part) {
    return terms.stream().anyMatch(term -> needs(term, part));
  }

  /** The weighted sum of the terms that need no part; empty if there are none. */
  public Optional<Tensor> plain(
      Tensor estimate, Batch batch, BiFunction<String, Tensor, Tensor> log) {
    return sum(term -> term.loss().needs().isEmpty(), outputs(estimate, batch, Map.of()), log);
  }

  /** The weighted sum of the terms that need a part, which the mix must {@link #uses use}. */
  public Tensor of(
      Part part,
      Tensor output,
      Tensor estimate,
      Batch batch,
      BiFunction<String, Tensor, Tensor> log) {
    return sum(term -> needs(term, part), outputs(estimate, batch, Map.of(part, output)), log)
        .orElseThrow();
  }

  /**
   * What a waveform is judged by: the plain terms, or if there are none, one that suits the
   * reference.
   */
  Tensor judge(Tensor estimate, Batch batch) {
    return plain(estimate, batch, (name, value) -> value)
        .orElseGet(
            () ->
                (batch.hasWaveforms() ? new PearsonLoss() : new PsdCrossEntropyLoss())
                    .of(outputs(estimate, batch, Map.of())));
  }

  /** What a discriminator pays for its scores on a real or a fake batch. */
  public Tensor cost(Tensor scores, boolean real) {
    return adversary.cost(scores, real);
  }

  /** The same weighted sum that the estimator descends, from an epoch's mean terms. */
  double total(Map<String, Double> means) {
    return terms.stream()
        .mapToDouble(term -> term.weight() * means.getOrDefault(term.loss().name(), 0.0))
        .sum();
  }

  private Optional<Tensor> sum(
      Predicate<Term> chosen, Outputs outputs, BiFunction<String, Tensor, Tensor> log) {
    return terms.stream()
        .filter(chosen)
        .map(term -> log.apply(term.loss().name(), scalar(term, outputs)).times(term.weight()))
        .reduce(Tensor::plus);
  }

  private static Tensor scalar(Term term, Outputs outputs) {
    Tensor value = term.loss().of(outputs);
    if (value.array().size() != 1) {
      throw new InputException(
          "the loss '"
              + term.loss().name()
              + "' must give one value, not "
              + value.array().getShape());
    }
    return value;
  }

  private Outputs outputs(Tensor estimate, Batch batch, Map<Part, Tensor> parts) {
    return new Outputs(
        estimate,
        batch.reference(),
        batch.bpm(),
        objective.rateHz(),
        objective.band(),
        objective.spectrumPoints(),
        adversary,
        parts);
  }

  private static boolean needs(Term term, Part part) {
    return term.loss().needs().equals(Optional.of(part));
  }
}
