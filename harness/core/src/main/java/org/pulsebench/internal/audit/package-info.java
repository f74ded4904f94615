/**
 * What can be told about a labelled recording before any method is scored on it: clocks, gaps, and
 * whether the label is sound and belongs to the video. It reports, and changes nothing.
 *
 * <p>May use: api, beats, files, protocol, results, rough, scoring, signal.
 */
@NullMarked
package org.pulsebench.internal.audit;

import org.jspecify.annotations.NullMarked;
