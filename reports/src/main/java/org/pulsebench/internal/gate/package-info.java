/**
 * Judges a stored run: against thresholds, on all its windows or a group of them, and against a
 * baseline. It reads run folders only, and neither prints nor writes.
 *
 * <p>May use: api, checks, markup, ranking, results, statistics, store, summary, text.
 */
@NullMarked
package org.pulsebench.internal.gate;

import org.jspecify.annotations.NullMarked;
