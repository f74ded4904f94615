/**
 * Puts a recording's traces and reference on one grid, finds where either holds no signal, and cuts
 * the windows on which every method is scored. It uses {@code signal} and {@code beats}, and never
 * sees a method's output.
 */
package org.pulsebench.internal.protocol;
