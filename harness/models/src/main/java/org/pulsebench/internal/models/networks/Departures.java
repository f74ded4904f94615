package org.pulsebench.internal.models.networks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pulsebench.api.Recipe;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.windows.TrainingWindows;

/**
 * Collects the ways in which a method differs from its paper's preset. A phrase cites the paper for
 * a value that the paper states, and the preset for one that it leaves open.
 */
final class Departures<S extends Record> {
  private final Recipe<S> actual;
  private final Recipe<S> paper;
  private final List<String> phrases = new ArrayList<>();

  Departures(Recipe<S> actual, Recipe<S> paper) {
    this.actual = actual;
    this.paper = paper;
  }

  List<String> phrases() {
    return List.copyOf(phrases);
  }

  Departures<S> stated(String what, Function<Recipe<S>, Object> value) {
    return compare(what, value.apply(actual), "paper", value.apply(paper));
  }

  Departures<S> open(String what, Function<Recipe<S>, Object> value) {
    return compare(what, value.apply(actual), "preset", value.apply(paper));
  }

  Departures<S> when(boolean departs, String phrase) {
    if (departs) {
      phrases.add(phrase);
    }
    return this;
  }

  /** One that no setting removes. */
  Departures<S> always(String phrase) {
    return when(true, phrase);
  }

  Departures<S> roughSignal() {
    return stated(
        "input",
        recipe ->
            recipe.rough().startsWith("column ")
                ? recipe.rough()
                : recipe.rough() + " of " + recipe.region());
  }

  Departures<S> rate(double rateHz, double paperHz) {
    return compare("rate", word(rateHz) + " Hz", "paper", word(paperHz) + " Hz");
  }

  Departures<S> losses() {
    Set<String> names = new TreeSet<>(paper.loss().keySet());
    names.addAll(actual.loss().keySet());
    for (String name : names) {
      if (weight(actual.loss(), name) == 0) {
        when(weight(paper.loss(), name) != 0, "no " + name + " loss");
      } else {
        stated(name + " weight", recipe -> weight(recipe.loss(), name));
      }
    }
    return this;
  }

  /** The budget, and what every preset does alike. */
  Departures<S> training() {
    TrainSettings train = actual.train();
    compare(
        "",
        train.steps() > 0 ? train.steps() + " steps" : train.epochs() + " epochs",
        "paper",
        paper.train().epochs() + " epochs");
    when(
        train.steps() == 0 && train.maxStepsPerEpoch() > 0,
        "epochs of at most " + train.maxStepsPerEpoch() + " batches");
    stated("augmentation", recipe -> augmentation(recipe.train().augment()));
    open("Adam", recipe -> adam(recipe.train().adam()));
    when(train.keep() != paper.train().keep(), "keeps the best epoch on validation");
    return when(train.maxLagSeconds() > 0, "labels aligned to the video");
  }

  /** The training window, which a paper states or leaves to the preset. */
  Departures<S> window(double protocolSeconds, String source) {
    return compare(
        "training window",
        word(TrainingWindows.seconds(actual.train(), protocolSeconds)) + " s",
        source,
        word(paper.train().windowSeconds()) + " s");
  }

  Departures<S> windowStep(String source) {
    return compare(
        "window step",
        word(actual.train().stepSeconds()) + " s",
        source,
        word(paper.train().stepSeconds()) + " s");
  }

  static String schedule(TrainSettings train) {
    return train.schedule() == TrainSettings.Schedule.PLATEAU
        ? "plateau x" + word(train.plateau().factor()) + " after " + train.plateau().patience()
        : word(train.schedule());
  }

  private Departures<S> compare(String what, Object value, String source, Object wanted) {
    return when(
        !word(value).equals(word(wanted)),
        (what + " " + word(value) + " (" + source + ": " + word(wanted) + ")").strip());
  }

  private static double weight(Map<String, Double> loss, String name) {
    return loss.getOrDefault(name, 0.0);
  }

  private static String adam(TrainSettings.Adam adam) {
    return word(List.of(adam.beta1(), adam.beta2()))
        + (adam.weightDecay() > 0 ? " with decay " + word(adam.weightDecay()) : "");
  }

  private static String augmentation(TrainSettings.Augment augment) {
    List<String> kinds = new ArrayList<>();
    Map.of(
            "shift",
            augment.shift(),
            "stretch",
            augment.stretchMin() < 1 || augment.stretchMax() > 1,
            "balanced rates",
            augment.balanceRates(),
            "flip",
            augment.flip(),
            "noise",
            augment.noise() > 0,
            "swap",
            augment.swap() > 0)
        .forEach(
            (kind, used) -> {
              if (used) {
                kinds.add(kind);
              }
            });
    return kinds.isEmpty() ? "none" : String.join(" + ", new TreeSet<>(kinds));
  }

  private static String word(Object value) {
    if (value instanceof Double number) {
      return new BigDecimal(number, new MathContext(4)).stripTrailingZeros().toPlainString();
    }
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Departures::word).collect(Collectors.joining("/"));
    }
    if (value instanceof Boolean on) {
      return on ? "on" : "off";
    }
    return value instanceof Conditioning steps ? conditioning(steps) : value.toString();
  }

  private static String conditioning(Conditioning steps) {
    String filter =
        steps.highHz() > 0
            ? word(steps.lowHz()) + "-" + word(steps.highHz()) + " Hz"
            : steps.lowHz() > 0 ? "above " + word(steps.lowHz()) + " Hz" : "unfiltered";
    return filter
        + ", "
        + word(steps.scaling())
        + (steps.gain() == 1 ? "" : " x" + word(steps.gain()));
  }
}
