package org.pulsebench.internal.synthetic;

/**
 * What stays the same in all of one subject's recordings.
 *
 * @param tone an index into the six skin tones, from light to dark
 * @param pulseDepth the share of green light that a beat absorbs
 * @param reflection the height of the wave after the dicrotic notch, with the systolic peak at 1
 * @param restlessness scales this person's movement
 */
record Person(
    int tone,
    double restingBpm,
    double breathsPerSecond,
    double pulseDepth,
    double reflection,
    double restlessness) {
  private static final double[][] TONES = {
    {218, 176, 158}, {203, 158, 134}, {186, 138, 108}, {160, 112, 82}, {126, 86, 62}, {96, 64, 48}
  };

  /** Successive multiples of it cover a range evenly, however few subjects there are. */
  private static final double GOLDEN_RATIO = 0.618_033_988_75;

  static Person numbered(long seed, int subject) {
    SceneRandom chance = new SceneRandom(seed, "person " + subject);
    double rank = (new SceneRandom(seed, "rates").between(0, 1) + subject * GOLDEN_RATIO) % 1;
    int tone = (subject - 1) % TONES.length;
    return new Person(
        tone,
        54 + 60 * rank,
        chance.between(0.2, 0.32),
        chance.between(0.003, 0.0045) * (1 - 0.05 * tone),
        chance.between(0.25, 0.45),
        chance.between(0.5, 1.5));
  }

  /** The skin's colour in white light, for channel 0 (red) to 2 (blue). */
  double skin(int channel) {
    return TONES[tone][channel];
  }
}
