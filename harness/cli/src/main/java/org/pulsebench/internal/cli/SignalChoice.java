package org.pulsebench.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Band;
import org.pulsebench.api.Contents;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.datasets.PulseColumns;
import org.pulsebench.internal.estimate.PulseSearch;
import org.pulsebench.internal.estimate.RoughCandidate;
import org.pulsebench.internal.estimate.SkinColour;
import org.pulsebench.internal.estimate.UsableTraces;
import org.pulsebench.internal.spec.ModelLabel;
import org.pulsebench.internal.spec.RoughSpec;
import org.pulsebench.internal.spec.SpecReader;
import org.pulsebench.internal.tables.Table;
import org.pulsebench.internal.text.NameSuggestion;

/**
 * Turns the options of {@code estimate} into the signals to read, given what a file holds.
 *
 * @param region as the traces name it
 * @param shown the region as the user named it
 */
record SignalChoice(
    Path file,
    Contents contents,
    String region,
    String shown,
    @Nullable String rough,
    @Nullable String column) {
  /** PBV copes with grey and heavily compressed video. */
  private static final List<String> DEFAULT_ROUGH = List.of("pos", "pbv");

  /**
   * What to read.
   *
   * @param column the ready-made signal, if it is one
   * @param open whether the user left the choice to the program
   */
  record Signals(
      List<RoughCandidate> given,
      @Nullable String column,
      String region,
      String shown,
      boolean open) {
    Traces usable(Traces traces, Band band) {
      return column == null
          ? UsableTraces.ofColours(traces, region)
          : UsableTraces.ofColumn(traces, column, band);
    }

    List<RoughCandidate> candidates(PulseSearch search) {
      return open ? search.withColours(given, region, shown) : given;
    }
  }

  Signals signals(ModelLabel label, @Nullable Path model) {
    if (column != null && rough != null) {
      throw new InputException("give --rough or --column, not both");
    }
    if (column != null) {
      String key = Table.key(column);
      return colour(key).orElseGet(() -> of(new RoughSpec.Column(key)));
    }
    if (rough != null) {
      return of(SpecReader.rough(rough, Path.of("--rough")));
    }
    List<String> likely = PulseColumns.likely(contents.columns());
    if (contents.regions().isEmpty() && likely.size() == 1) {
      return of(new RoughSpec.Column(likely.get(0)));
    }
    if (model != null && label.rough().isPresent()) {
      return of(SpecReader.rough(label.rough().get(), model));
    }
    checkRegion(region);
    return new Signals(defaults(region), null, region, shown, true);
  }

  /** A model's own input first, and then what else could show that there is a pulse at all. */
  List<RoughCandidate> witnesses(Signals signals) {
    return Stream.concat(
            Stream.of(signals.given.get(0)),
            signals.column == null ? defaults(Contents.FACE).stream() : Stream.empty())
        .toList();
  }

  /** A name such as {@code r}, {@code green} or {@code cheeks_b}, unless a signal has it. */
  private Optional<Signals> colour(String key) {
    if (contents.regions().isEmpty() || contents.columns().contains(key)) {
      return Optional.empty();
    }
    int split = key.lastIndexOf('_');
    String skin = split < 0 ? region : key.substring(0, split);
    return SkinColour.named(key.substring(split + 1))
        .map(
            colour -> {
              checkRegion(skin);
              String name = split < 0 ? shown : skin;
              return new Signals(List.of(colour.of(skin, name)), null, skin, name, false);
            });
  }

  private Signals of(RoughSpec signal) {
    String ready = signal instanceof RoughSpec.Column named ? named.column() : null;
    if (ready == null) {
      checkRegion(region);
    } else if (!contents.columns().contains(ready)) {
      throw new InputException(
          file,
          "has no signal column '"
              + ready
              + "'; "
              + (contents.columns().isEmpty()
                  ? "choose a colour, r, g or b, or a method with --rough"
                  : NameSuggestion.hint(ready, contents.columns())));
    }
    return new Signals(List.of(candidate(signal, region)), ready, region, shown, false);
  }

  private List<RoughCandidate> defaults(String skin) {
    return DEFAULT_ROUGH.stream()
        .map(name -> candidate(SpecReader.rough(name, file), skin))
        .toList();
  }

  private RoughCandidate candidate(RoughSpec signal, String skin) {
    return new RoughCandidate(signal.describe(shown), band -> signal.source(skin, band));
  }

  private void checkRegion(String skin) {
    if (contents.regions().isEmpty()) {
      throw new InputException(
          file,
          "has no colour columns r, g, b; choose one of its signals with --column: "
              + String.join(", ", contents.columns()));
    }
    if (contents.resolve(skin).isEmpty()) {
      throw new InputException(
          file,
          "has no region '"
              + skin
              + "'; "
              + NameSuggestion.hint(skin, contents.regions())
              + " (or give --region face)");
    }
  }
}
