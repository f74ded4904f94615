package org.pulsebench.internal.beats;

/** The strength and phase of one frequency in some samples. */
record Phasor(double real, double imaginary) {
  static final Phasor ZERO = new Phasor(0, 0);

  /** By Goertzel's recurrence. The phase is that at the sample after the last. */
  static Phasor of(double[] samples, int from, int count, double cyclesPerSample) {
    double step = 2 * Math.PI * cyclesPerSample;
    double cosine = Math.cos(step);
    double last = 0;
    double before = 0;
    for (int i = from; i < from + count; i++) {
      double next = samples[i] + 2 * cosine * last - before;
      before = last;
      last = next;
    }
    return new Phasor((last * cosine - before) / count, last * Math.sin(step) / count);
  }

  Phasor plus(Phasor other) {
    return new Phasor(real + other.real, imaginary + other.imaginary);
  }

  Phasor turned(double angle) {
    double cosine = Math.cos(angle);
    double sine = Math.sin(angle);
    return new Phasor(real * cosine - imaginary * sine, real * sine + imaginary * cosine);
  }

  double power() {
    return real * real + imaginary * imaginary;
  }

  double angle() {
    return Math.atan2(imaginary, real);
  }
}
