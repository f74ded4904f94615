/**
 * Writes and reads the files of a run folder. Each has a format number, and a damaged or newer one
 * is refused with its name.
 *
 * <p>May use: api, binding, files, results, scoring, summary.
 */
@NullMarked
package org.pulsebench.internal.store;

import org.jspecify.annotations.NullMarked;
