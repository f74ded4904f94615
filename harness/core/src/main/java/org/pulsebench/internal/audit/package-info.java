/**
 * What can be told about a labelled recording before any method is scored on it: clocks, gaps, and
 * whether the label is sound and belongs to the video. It reports, and changes nothing. It may use
 * {@code protocol}, {@code rough} and the scorer.
 */
package org.pulsebench.internal.audit;
