/**
 * Draws a stored run's figures as SVG that stands alone when saved.
 *
 * <p>May use: api, markup, ranking, results, statistics, summary.
 */
@NullMarked
package org.pulsebench.internal.plots;

import org.jspecify.annotations.NullMarked;
