/**
 * Turns a run's rows into its results: metrics, breakdowns, controls and comparisons. It reads no
 * file.
 *
 * <p>May use: results, scoring, statistics, text.
 */
@NullMarked
package org.pulsebench.internal.summary;

import org.jspecify.annotations.NullMarked;
