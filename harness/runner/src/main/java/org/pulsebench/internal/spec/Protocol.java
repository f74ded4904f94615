package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pulsebench.api.Band;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.protocol.WindowRules;
import org.pulsebench.internal.scoring.Readout;
import org.pulsebench.internal.scoring.ReferenceRate;
import org.pulsebench.internal.scoring.ScorerSettings;
import org.pulsebench.internal.settings.SettingsTrees;

/** How recordings are split, cut and scored: the same for every method. */
public record Protocol(
    @Setting("Who is trained on and who is tested.") Split split,
    @Setting(value = "The rate that camera and reference are resampled to.", min = 5, max = 1000)
        double rateHz,
    @Setting("The windows that every method is scored on.") Windowing window,
    @Setting("How the heart rate is read.") HeartRate heartRate,
    @Setting(
            value = "Leaves out, for all methods, the windows whose reference has a lower quality.",
            min = 0,
            max = 1)
        double minReferenceQuality) {
  static final Protocol DEFAULTS =
      new Protocol(
          Split.DEFAULTS,
          30,
          new Windowing(10, 1, 0, false),
          new HeartRate(
              Readout.BEATS,
              List.of(Band.DEFAULT.lowBpm(), Band.DEFAULT.highBpm()),
              ReferenceRate.WAVEFORM),
          0);

  /** The spec's {@code protocol.window}. */
  public record Windowing(
      @Setting(value = "A window's length.", min = 2, max = 600) double seconds,
      @Setting(value = "The time from one window's start to the next.", min = 0.001, max = 86_400)
          double stepSeconds,
      @Setting(value = "What a method may see beyond its window, unscored.", min = 0, max = 600)
          double contextSeconds,
      @Setting("Scores each recording as one window.") boolean whole) {}

  /** The spec's {@code protocol.heart_rate}. */
  public record HeartRate(
      @Setting("How a rate is read from a waveform.") Readout readout,
      @Setting(value = "The lowest and highest rate looked for.", min = 10, max = 600)
          List<Double> bandBpm,
      @Setting("The true rate: read from the contact waveform, or the oximeter's own.")
          ReferenceRate reference) {
    public HeartRate {
      if (bandBpm.size() != 2 || bandBpm.get(0) >= bandBpm.get(1)) {
        throw new IllegalArgumentException(
            "band_bpm must be [low, high] with low below high, not " + bandBpm);
      }
    }
  }

  public Band band() {
    return new Band(heartRate.bandBpm().get(0), heartRate.bandBpm().get(1));
  }

  public ScorerSettings scorer() {
    return new ScorerSettings(heartRate.readout(), band(), heartRate.reference());
  }

  public WindowRules windowRules() {
    return new WindowRules(
        window.seconds(),
        window.stepSeconds(),
        window.contextSeconds(),
        window.whole(),
        scorer().needsOximeter(),
        band(),
        minReferenceQuality);
  }

  public ObjectNode tree() {
    return SettingsTrees.of(this).set("split", split.tree());
  }

  /**
   * What makes runs comparable. Keys that version 1 of a run lacks are left out at their defaults,
   * so that its protocol equals today's.
   */
  public ObjectNode comparable() {
    ObjectNode tree = tree();
    if (!window.whole()) {
      tree.withObjectProperty("window").remove("whole");
    }
    if (minReferenceQuality == 0) {
      tree.remove("min_reference_quality");
    }
    return tree;
  }

  Protocol withSplit(Split other) {
    return new Protocol(other, rateHz, window, heartRate, minReferenceQuality);
  }
}
