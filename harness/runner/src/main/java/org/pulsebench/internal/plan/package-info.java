/**
 * Turns a spec and its datasets into folds and cacheable tasks, and holds the work of each task. It
 * does not know where a task runs.
 *
 * <p>May use: api, audit, beats, cache, crops, files, fingerprint, protocol, results, scoring,
 * settings, signal, spec, summary, text.
 */
@NullMarked
package org.pulsebench.internal.plan;

import org.jspecify.annotations.NullMarked;
