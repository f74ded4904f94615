package org.pulsebench.api;

/** A method's {@code train} block. */
public record TrainSettings(
    @Setting(value = "Passes over the training windows.", min = 1, max = 100_000) int epochs,
    @Setting(value = "Windows in each step.", min = 1, max = 65_536) int batchSize,
    @Setting(value = "Adam's learning rate, or the peak of a schedule.", min = 1e-12, max = 1e6)
        double learningRate,
    @Setting("How the learning rate changes.") Schedule schedule,
    @Setting("When the plateau schedule lowers the learning rate.") Plateau plateau,
    @Setting("The optimizer's other settings.") Adam adam,
    @Setting("Which epoch's weights are kept. Without validation subjects, the last.") Keep keep,
    @Setting(value = "Ends each epoch after this many steps; 0 for no limit.", min = 0)
        int maxStepsPerEpoch,
    @Setting(
            value =
                "The training window; 0 for four fifths of the protocol's, which leaves room to"
                    + " stretch even a clip of one window.",
            min = 0,
            max = 600)
        double windowSeconds,
    @Setting(value = "The distance between training windows.", min = 0.001, max = 3600)
        double stepSeconds,
    @Setting(
            value = "How far a label may be moved to match its rough signal; 0 leaves it in place.",
            min = 0,
            max = 5)
        double maxLagSeconds,
    @Setting(
            value = "The spectrum loss's transform size, doubled until it holds the window.",
            min = 2,
            max = 1 << 20)
        int spectrumPoints,
    @Setting("Random changes to each training window.") Augment augment,
    @Setting(
            value = "Updates of the scored network, which replace epochs; 0 trains by epochs.",
            min = 0,
            max = 100_000_000)
        int steps) {

  /** Trains by epochs. */
  public TrainSettings(
      int epochs,
      int batchSize,
      double learningRate,
      Schedule schedule,
      Plateau plateau,
      Adam adam,
      Keep keep,
      int maxStepsPerEpoch,
      double windowSeconds,
      double stepSeconds,
      double maxLagSeconds,
      int spectrumPoints,
      Augment augment) {
    this(
        epochs,
        batchSize,
        learningRate,
        schedule,
        plateau,
        adam,
        keep,
        maxStepsPerEpoch,
        windowSeconds,
        stepSeconds,
        maxLagSeconds,
        spectrumPoints,
        augment,
        /* steps= */ 0);
  }

  /** How the learning rate changes. */
  public enum Schedule {
    CONSTANT,
    PLATEAU,
    ONE_CYCLE
  }

  /** Which epoch's weights are kept. */
  public enum Keep {
    /** The one with the lowest validation loss. */
    BEST,
    LAST
  }

  /** The {@code plateau} block. */
  public record Plateau(
      @Setting(value = "What the learning rate is multiplied by.", min = 1e-6, max = 1)
          double factor,
      @Setting(value = "Epochs without improvement that are tolerated.", min = 0) int patience) {}

  /** The {@code adam} block. */
  public record Adam(
      @Setting(value = "Decay of the mean gradient.", min = 0, max = 0.99999) double beta1,
      @Setting(value = "Decay of the mean squared gradient.", min = 0, max = 0.99999) double beta2,
      @Setting(value = "Decoupled weight decay, as in AdamW.", min = 0, max = 10)
          double weightDecay) {}

  /** The {@code augment} block. */
  public record Augment(
      @Setting("Moves each window by a random part of the step.") boolean shift,
      @Setting(value = "The least factor on a window's speed.", min = 0.25, max = 1)
          double stretchMin,
      @Setting(value = "The greatest factor on a window's speed.", min = 1, max = 4)
          double stretchMax,
      @Setting("Prefers the speeds that give heart rates which the data lacks.")
          boolean balanceRates,
      @Setting("Mirrors the region grid or the crop left to right in half of the windows.")
          boolean flip,
      @Setting(
              value = "Adds up to this much of another window's input, less its pulse.",
              min = 0,
              max = 10)
          double noise,
      @Setting(
              value =
                  "The share of windows whose pulse is replaced by another's, keeping their noise.",
              min = 0,
              max = 1)
          double swap) {
    public static final Augment NONE = new Augment(false, 1, 1, false, false, 0, 0);
  }

  /** A one-cycle schedule with aligned labels, which trains small models in few steps. */
  public static TrainSettings oneCycle(
      int epochs, int batchSize, double learningRate, Augment augment) {
    return new TrainSettings(
        epochs,
        batchSize,
        learningRate,
        Schedule.ONE_CYCLE,
        new Plateau(0.1, 3),
        new Adam(0.9, 0.999, 0),
        Keep.BEST,
        /* maxStepsPerEpoch= */ 0,
        /* windowSeconds= */ 0,
        /* stepSeconds= */ 1,
        /* maxLagSeconds= */ 0.5,
        /* spectrumPoints= */ 1024,
        augment);
  }
}
