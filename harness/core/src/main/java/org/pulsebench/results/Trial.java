package org.pulsebench.results;

/** One method, with one seed, on one test recording. Folds count from 1. */
public record Trial(
    String method, long seed, int fold, String dataset, String subject, String recording) {}
