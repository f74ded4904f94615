/**
 * Writes a gate's verdicts as what CI servers show: a log, JUnit XML, Markdown and Allure. It
 * computes no figure.
 *
 * <p>May use: api, checks, files, gate, markup, plots, ranking, results, store, summary.
 */
@NullMarked
package org.pulsebench.internal.pipeline;

import org.jspecify.annotations.NullMarked;
