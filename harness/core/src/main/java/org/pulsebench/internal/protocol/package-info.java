/**
 * Puts a recording's traces and reference on one grid, finds where either holds no signal, and cuts
 * the windows on which every method is scored. It never sees a method's output.
 *
 * <p>May use: api, beats, signal.
 */
@NullMarked
package org.pulsebench.internal.protocol;

import org.jspecify.annotations.NullMarked;
