/**
 * Lays out {@code report.html} from a stored run, a section at a time. It measures nothing.
 *
 * <p>May use: api, files, gate, markup, plots, ranking, results, statistics, store, summary.
 */
@NullMarked
package org.pulsebench.internal.html;

import org.jspecify.annotations.NullMarked;
