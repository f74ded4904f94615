package org.pulsebench.internal.video;

/** Says when a frame was taken. */
sealed interface FrameTimes {
  /** The time of the frame at {@code index}, or NaN if this clock does not reach that far. */
  double seconds(int index, double containerSeconds);

  /** How many frames the clock expects, given that the footage holds {@code frames}. */
  default int expectedFrames(int frames) {
    return frames;
  }

  record Container() implements FrameTimes {
    @Override
    public double seconds(int index, double containerSeconds) {
      return containerSeconds;
    }
  }

  record Even(double rateHz) implements FrameTimes {
    public Even {
      if (!(rateHz > 0) || Double.isInfinite(rateHz)) {
        throw new IllegalArgumentException("a frame rate must be positive, not " + rateHz);
      }
    }

    @Override
    public double seconds(int index, double containerSeconds) {
      return index / rateHz;
    }
  }

  record Listed(double[] timesSeconds) implements FrameTimes {
    @Override
    public double seconds(int index, double containerSeconds) {
      return index < timesSeconds.length ? timesSeconds[index] : Double.NaN;
    }

    @Override
    public int expectedFrames(int frames) {
      return timesSeconds.length;
    }
  }
}
