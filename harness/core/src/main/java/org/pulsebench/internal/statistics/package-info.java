/**
 * Intervals and tests with the subject as the unit. They work on each subject's sums, know nothing
 * of metrics or runs, and are seeded, so that the same sums give the same bytes.
 */
package org.pulsebench.internal.statistics;
