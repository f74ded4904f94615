/**
 * The rig without hardware: builds the firmware and the simulated board, runs them, and times a
 * simulated camera.
 *
 * <p>May use: api, files, rig.host, signal, tables, text.
 */
@NullMarked
package org.pulsebench.internal.rig.sim;

import org.jspecify.annotations.NullMarked;
