/**
 * What every view says of a stored run: the order of its methods, the leaderboard and the verdict
 * in words. It computes no statistics.
 *
 * <p>May use: markup, results, scoring, store, summary.
 */
@NullMarked
package org.pulsebench.internal.ranking;

import org.jspecify.annotations.NullMarked;
