package org.pulsebench.results;

/** The spectrum of a recording's beat intervals: powers in normalised units, and breathing rate. */
public record Variability(double lf, double hf, double lfHf, double rfHz) {}
