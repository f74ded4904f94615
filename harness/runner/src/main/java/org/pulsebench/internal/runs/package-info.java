/**
 * Takes a plan to a run folder: has its tasks computed, gathers their outputs and warnings, and
 * publishes.
 *
 * <p>May use: api, audit, cache, executor, files, fingerprint, plan, plugins, results, scoring,
 * settings, spec, store, summary, text.
 */
@NullMarked
package org.pulsebench.internal.runs;

import org.jspecify.annotations.NullMarked;
