package org.pulsebench.internal.models.layers;

/** A tensor's values on the Java heap, with the last axis running fastest. */
public record Weight(long[] shape, float[] values) {}
