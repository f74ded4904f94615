/**
 * Intervals and tests with the subject as the unit. They work on each subject's sums, know nothing
 * of metrics or runs, and are seeded, so that the same sums give the same bytes.
 *
 * <p>May use: results.
 */
@NullMarked
package org.pulsebench.internal.statistics;

import org.jspecify.annotations.NullMarked;
