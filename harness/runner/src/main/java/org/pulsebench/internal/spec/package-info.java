/**
 * The spec: its keys, their rules, and the sweeps and trials that it stands for. It reads no
 * dataset.
 *
 * <p>May use: api, fingerprint, plugins, protocol, results, scoring, settings, summary, tables,
 * text.
 */
@NullMarked
package org.pulsebench.internal.spec;

import org.jspecify.annotations.NullMarked;
