/**
 * Turns a run's rows into its results: metrics, breakdowns, controls and comparisons. It uses the
 * statistics and the results records, and reads no file.
 */
package org.pulsebench.internal.summary;
