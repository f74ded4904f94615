package org.pulsebench.internal.protocol;

/**
 * The samples of a clip that are scored together.
 *
 * @param seen what a method is shown: the window, and the context that exists and is usable
 */
public record Window(int from, int count, Span seen) {}
