package org.pulsebench.internal.models.windows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import org.pulsebench.api.Frames;
import org.pulsebench.api.InputException;
import org.pulsebench.api.ModelInput;
import org.pulsebench.api.Rgb;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.api.TrainingJob;
import org.pulsebench.internal.models.features.Conditioning;
import org.pulsebench.internal.models.features.Features;
import org.pulsebench.internal.models.features.PixelCut;
import org.pulsebench.internal.models.features.Preprocessing;

/** Cuts and augments training windows. An epoch depends on the seed and its number alone. */
public final class TrainingWindows {
  private static final double SHARE_OF_PROTOCOL_WINDOW = 0.8;
  private static final int LEAST_SAMPLES = 8;

  private record Window(AlignedClip clip, double start, double bpm) {}

  private final TrainSettings train;
  private final Preprocessing preprocessing;
  private final Conditioning label;
  private final int length;
  private final double step;
  private final List<Window> windows = new ArrayList<>();
  private final SpeedSampler speeds;

  /** Noise is told from pulse in traces, by the label's waveform. */
  private final boolean remixes;

  public TrainingWindows(
      List<AlignedClip> clips, TrainingJob job, Preprocessing preprocessing, Conditioning label) {
    train = job.train();
    this.preprocessing = preprocessing;
    this.label = label;
    double seconds =
        preprocessing.chunk() > 0
            ? preprocessing.chunk() / job.rateHz()
            : seconds(train, job.windowSeconds());
    remixes = preprocessing.pixels() == null && clips.stream().allMatch(AlignedClip::hasWaveform);
    length = (int) Math.round(seconds * job.rateHz());
    step = Math.max(1, train.stepSeconds() * job.rateHz());
    if (length < LEAST_SAMPLES) {
      throw new InputException(
          "a training window needs " + LEAST_SAMPLES + " samples, and this one has " + length);
    }
    clips.stream().filter(clip -> clip.length() >= length).forEach(this::addWindows);
    if (windows.isEmpty()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "there is nothing to train on: no training clip has %.1f s with beats in its"
                  + " reference; shorten train.window_seconds, or check the references",
              seconds));
    }
    speeds =
        new SpeedSampler(
            train.augment(), job.band(), windows.stream().mapToDouble(Window::bpm).toArray());
  }

  /** The length of a training window. */
  public static double seconds(TrainSettings train, double protocolSeconds) {
    return train.windowSeconds() > 0
        ? train.windowSeconds()
        : SHARE_OF_PROTOCOL_WINDOW * protocolSeconds;
  }

  /** Whether the settings ask for noise or swaps that these windows cannot have. */
  public boolean skipsRemix() {
    return !remixes && (train.augment().noise() > 0 || train.augment().swap() > 0);
  }

  private void addWindows(AlignedClip clip) {
    double room = clip.last(length) - clip.first(length) - (length - 1);
    for (int i = 0; i * step <= room + 1e-9; i++) {
      double start = clip.first(length) + i * step;
      clip.bpm(start, length).ifPresent(bpm -> windows.add(new Window(clip, start, bpm)));
    }
  }

  /** Batches are equal in size; the few windows left over differ from epoch to epoch. */
  public int stepsPerEpoch() {
    int all = windows.size() / batchSize();
    return train.maxStepsPerEpoch() > 0 ? Math.min(all, train.maxStepsPerEpoch()) : all;
  }

  /** An epoch's batches, which are made as they are asked for and must be taken in order. */
  public IntFunction<List<TrainingExample>> epoch(Random random) {
    List<Window> order = new ArrayList<>(windows);
    Collections.shuffle(order, random);
    return index -> batch(order.subList(index * batchSize(), (index + 1) * batchSize()), random);
  }

  private int batchSize() {
    return Math.min(train.batchSize(), windows.size());
  }

  private List<TrainingExample> batch(List<Window> chosen, Random random) {
    List<TrainingExample> examples =
        chosen.stream().map(window -> example(window, random)).toList();
    if (train.augment().noise() == 0 || !remixes) {
      return examples;
    }
    List<TrainingExample> noisy = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      double amount = train.augment().noise() * (2 * random.nextDouble() - 1);
      noisy.add(
          NoiseRemixer.addNoise(examples.get(i), examples.get((i + 1) % examples.size()), amount));
    }
    return noisy;
  }

  private TrainingExample example(Window window, Random random) {
    if (random.nextDouble() >= train.augment().swap() || !remixes) {
      return example(window, speed(window, 1, random), random);
    }
    // The noise keeps its own speed, and the pulse alone can then be stretched twice over.
    Window donor = windows.get(random.nextInt(windows.size()));
    WindowSampler cut = place(donor, speed(donor, speed(donor, 1, random), random), random);
    return NoiseRemixer.swapPulse(example(window, 1, random), label(donor, cut), bpm(donor, cut));
  }

  private TrainingExample example(Window window, double speed, Random random) {
    WindowSampler cut = place(window, speed, random);
    return TrainingExample.of(
        features(window.clip(), cut, random), label(window, cut), bpm(window, cut));
  }

  /** Stretches a window that already runs at some speed. */
  private double speed(Window window, double already, Random random) {
    double fastest = (window.clip().last(length) - window.clip().first(length)) / (length - 1);
    return already * speeds.draw(already * window.bpm(), fastest / already, random);
  }

  private WindowSampler place(Window window, double speed, Random random) {
    double span = speed * (length - 1);
    double shift = train.augment().shift() ? step * (random.nextDouble() - 0.5) : 0;
    double wanted = window.start() + shift + (length - 1 - span) / 2;
    double latest = window.clip().last(length) - span;
    if (preprocessing.pixels() != null) {
      // At its own speed a window then holds whole frames, as a scored one does, and no blends.
      wanted = Math.rint(wanted);
    }
    return new WindowSampler(
        Math.max(window.clip().first(length), Math.min(latest, wanted)), speed, length);
  }

  private double[] label(Window window, WindowSampler cut) {
    return label.apply(window.clip().label(cut.start(), cut.speed(), length));
  }

  private static double bpm(Window window, WindowSampler cut) {
    double span = cut.speed() * (cut.length() - 1);
    return cut.speed() * window.clip().bpm(cut.start(), span).orElse(window.bpm());
  }

  private Features features(AlignedClip clip, WindowSampler cut, Random random) {
    if (preprocessing.reads() == ModelInput.ROUGH) {
      return preprocessing.of(clip.rough().with(cut.of(clip.rough().samples())));
    }
    Frames frames = clip.clip().frames();
    boolean mirrored = train.augment().flip() && random.nextBoolean();
    if (preprocessing.reads() == ModelInput.PIXELS) {
      return preprocessing.of(
          new PixelCut(cut.start(), cut.speed(), mirrored).of(frames.requirePixels(), length));
    }
    List<Rgb> grid = mirrored ? GridMirror.grid(frames) : frames.grid();
    return preprocessing.of(grid.stream().map(cell -> cell.map(cut::of)).toList(), clip.rateHz());
  }
}
