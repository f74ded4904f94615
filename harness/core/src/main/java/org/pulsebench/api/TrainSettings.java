package org.pulsebench.api;

/** A method's {@code train} block. */
public record TrainSettings(
    @Setting(value = "Passes over the training windows.", min = 1, max = 100_000) int epochs,
    @Setting(value = "Windows in each step.", min = 1, max = 65_536) int batchSize,
    @Setting(value = "Adam's learning rate, or the peak of a schedule.", min = 1e-12, max = 1e6)
        double learningRate) {}
