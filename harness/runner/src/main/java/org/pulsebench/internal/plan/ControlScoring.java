package org.pulsebench.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.TaskWorkspace;
import org.pulsebench.internal.files.Hasher;
import org.pulsebench.internal.protocol.Clip;
import org.pulsebench.internal.protocol.Window;
import org.pulsebench.internal.scoring.ReferenceReadings;
import org.pulsebench.internal.scoring.ScoredRecording;
import org.pulsebench.internal.scoring.Scorer;

/**
 * Scores the three controls on the tested windows. None knows anything of the person tested.
 *
 * @param set the recordings on any side of the split
 * @param folds the fold in which each scored recording is tested
 */
record ControlScoring(TestSet set, Map<DatasetRecording, Fold> folds) implements Task.Work {
  /** What the constant needs of a tested recording, once everyone else has been read. */
  private record Truth(int index, ScoredRecording scored, List<double[]> beatsSeconds) {}

  static ControlScoring of(
      Experiment experiment, RecordingTasks recordings, Map<String, Task> cuts) {
    Map<DatasetRecording, Fold> folds = new HashMap<>();
    experiment.folds().forEach(fold -> fold.test().forEach(item -> folds.put(item, fold)));
    return new ControlScoring(new TestSet(recordings, experiment.needed(), cuts), folds);
  }

  /** A hash of who is who and on which side, without the datasets' names. */
  String sides() {
    Map<DatasetRecording.Subject, Integer> people = new HashMap<>();
    Map<DatasetRecording, Integer> positions = new HashMap<>();
    Hasher hasher = new Hasher();
    for (DatasetRecording item : set.items()) {
      positions.put(item, positions.size());
      people.putIfAbsent(item.subject(), people.size());
      Fold fold = folds.get(item);
      hasher.add(requireNonNull(people.get(item.subject()))).add(fold == null ? 0 : fold.number());
    }
    for (Fold fold : testingFolds()) {
      hasher.add(fold.seen().stream().map(positions::get).toList().toString());
    }
    return hasher.hex();
  }

  private Collection<Fold> testingFolds() {
    SortedMap<Integer, Fold> byNumber = new TreeMap<>();
    folds.values().forEach(fold -> byNumber.put(fold.number(), fold));
    return byNumber.values();
  }

  @Override
  public void perform(Cache cache, TaskWorkspace workspace) {
    Scorer scorer = new Scorer(set.protocol().scorer());
    Map<DatasetRecording, List<Window>> windows = set.windows(cache);
    ControlScores scores =
        new ControlScores(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    Map<DatasetRecording, TypicalFigures> figures = new LinkedHashMap<>();
    List<Truth> truths = new ArrayList<>();
    List<Truth> withoutWaveform = new ArrayList<>();
    for (int index = 0; index < set.items().size(); index++) {
      DatasetRecording item = set.items().get(index);
      List<Window> own = windows.get(item);
      if (own == null) {
        continue;
      }
      Clip clip = clip(cache, item);
      ReferenceReadings reference = scorer.read(clip, own);
      ScoredRecording noise = scorer.score(reference, ControlWaves.noise(clip, own, seed(item)));
      figures.put(item, TypicalFigures.of(noise));
      if (!folds.containsKey(item)) {
        continue;
      }
      scores.noise().add(row(index, noise));
      Truth truth = new Truth(index, noise, beats(scorer, clip, own));
      truths.add(truth);
      Clip other = stranger(item, windows.keySet()).map(found -> clip(cache, found)).orElse(null);
      if (other != null && other.hasWaveform()) {
        scores
            .otherSubject()
            .add(row(index, scorer.score(reference, ControlWaves.borrowed(other, own))));
      } else if (other != null) {
        withoutWaveform.add(truth);
      }
    }
    for (Truth truth : withoutWaveform) {
      DatasetRecording other =
          stranger(set.items().get(truth.index()), windows.keySet()).orElseThrow();
      scores.otherSubject().add(row(truth, requireNonNull(figures.get(other))));
    }
    addConstants(truths, figures, scores.constant());
    scores.write(workspace.output());
  }

  /** Medians over the fold's training subjects, or over all the others if it has none. */
  private void addConstants(
      List<Truth> truths,
      Map<DatasetRecording, TypicalFigures> figures,
      List<UnitScores.OfRecording> rows) {
    Map<Integer, Map<DatasetRecording.Subject, TypicalFigures>> pools = new HashMap<>();
    for (Fold fold : testingFolds()) {
      List<DatasetRecording> seen = fold.seen().stream().filter(figures::containsKey).toList();
      pools.put(fold.number(), bySubject(seen.isEmpty() ? figures.keySet() : seen, figures));
    }
    Map<DatasetRecording.Subject, Optional<TypicalFigures>> constants = new HashMap<>();
    for (Truth truth : truths) {
      DatasetRecording item = set.items().get(truth.index());
      Map<DatasetRecording.Subject, TypicalFigures> pool =
          requireNonNull(pools.get(requireNonNull(folds.get(item)).number()));
      constants
          .computeIfAbsent(item.subject(), subject -> ofOthers(pool, subject))
          .ifPresent(constant -> rows.add(row(truth, constant)));
    }
  }

  private static Optional<TypicalFigures> ofOthers(
      Map<DatasetRecording.Subject, TypicalFigures> pool, DatasetRecording.Subject subject) {
    List<TypicalFigures> others =
        pool.entrySet().stream()
            .filter(entry -> !entry.getKey().equals(subject))
            .map(Map.Entry::getValue)
            .toList();
    return others.isEmpty() ? Optional.empty() : Optional.of(TypicalFigures.median(others));
  }

  private static Map<DatasetRecording.Subject, TypicalFigures> bySubject(
      Collection<DatasetRecording> items, Map<DatasetRecording, TypicalFigures> figures) {
    return items.stream()
        .collect(
            Collectors.groupingBy(
                DatasetRecording::subject,
                Collectors.mapping(
                    item -> requireNonNull(figures.get(item)),
                    Collectors.collectingAndThen(
                        Collectors.toList(), all -> TypicalFigures.median(all)))));
  }

  /** Drawn at random, since neighbours in a list are often alike. */
  private static Optional<DatasetRecording> stranger(
      DatasetRecording item, Collection<DatasetRecording> usable) {
    List<DatasetRecording> others =
        usable.stream().filter(other -> !other.subject().equals(item.subject())).toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(others.get(new SplittableRandom(seed(item)).nextInt(others.size())));
  }

  private static long seed(DatasetRecording item) {
    return Long.parseUnsignedLong(new Hasher().add(item.recording().id()).hex(), 0, 16, 16);
  }

  private Clip clip(Cache cache, DatasetRecording item) {
    return set.recordings()
        .extracted(cache, item)
        .orElseThrow()
        .referenceOnly()
        .clip(set.protocol().rateHz());
  }

  /** Beats that are not tied to the video's clock have no interval error, for any method. */
  private static List<double[]> beats(Scorer scorer, Clip clip, List<Window> windows) {
    return windows.stream()
        .map(
            window -> {
              if (!clip.synchronised()) {
                return new double[0];
              }
              return clip.hasBeats()
                  ? clip.beatsSeconds(window.from(), window.count())
                  : scorer.beats(clip.reference().slice(window.from(), window.count()));
            })
        .toList();
  }

  private static UnitScores.OfRecording row(Truth truth, TypicalFigures estimate) {
    return row(truth.index(), estimate.asEstimate(truth.scored(), truth.beatsSeconds()));
  }

  private static UnitScores.OfRecording row(int index, ScoredRecording scored) {
    return new UnitScores.OfRecording(index, scored.windows(), scored.recording());
  }
}
