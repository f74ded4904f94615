package org.pulsebench.internal.synthetic;

import org.pulsebench.api.Setting;

/** What the generator makes. The scales are 1 for about the difficulty of real recordings. */
public record SyntheticSettings(
    @Setting(value = "The number of people.", min = 1, max = 10_000) int subjects,
    @Setting(value = "Recordings of each person.", min = 1, max = 100) int recordings,
    @Setting(value = "The length of each recording.", min = 1, max = 3600) double seconds,
    @Setting("Chooses the people and everything that happens to them.") long seed,
    @Setting("A face in white light, or a palm in green light.") Site site,
    @Setting(value = "The camera's frames per second.", min = 10, max = 240) double fps,
    @Setting(value = "Everyone's mean heart rate; 0 gives each their own.", min = 0, max = 220)
        double heartRateBpm,
    @Setting(value = "Scales the changes of heart rate; 0 is a steady pulse.", min = 0, max = 3)
        double variability,
    @Setting(value = "Scales sensor and compression noise.", min = 0, max = 20) double noise,
    @Setting(value = "Scales movement, with its shading and glare.", min = 0, max = 20)
        double motion,
    @Setting(value = "Scales the drift of the light.", min = 0, max = 10) double lighting,
    @Setting(value = "The standard deviation of the frame times.", min = 0, max = 20)
        double jitterMs,
    @Setting(value = "How late the contact sensor sees each beat.", min = -2000, max = 2000)
        double labelLagMs,
    @Setting("Palms whose pulse is buried in tremor and flicker, so that methods differ.")
        boolean hard) {
  public static final SyntheticSettings DEFAULTS =
      new SyntheticSettings(12, 1, 60, 1, Site.FACE, 30, 0, 1, 1, 1, 1, 2, 60);

  public SyntheticSettings {
    if (heartRateBpm != 0 && heartRateBpm < 30) {
      throw new IllegalArgumentException("heart_rate_bpm must be at least 30, or 0");
    }
    if (hard && site != Site.PALM) {
      throw new IllegalArgumentException("hard needs site: palm; faces are hard already");
    }
  }

  /** Settings without hard palms. */
  public SyntheticSettings(
      int subjects,
      int recordings,
      double seconds,
      long seed,
      Site site,
      double fps,
      double heartRateBpm,
      double variability,
      double noise,
      double motion,
      double lighting,
      double jitterMs,
      double labelLagMs) {
    this(
        subjects,
        recordings,
        seconds,
        seed,
        site,
        fps,
        heartRateBpm,
        variability,
        noise,
        motion,
        lighting,
        jitterMs,
        labelLagMs,
        false);
  }

  /** The skin that the camera sees. */
  public enum Site {
    FACE,
    PALM
  }
}
