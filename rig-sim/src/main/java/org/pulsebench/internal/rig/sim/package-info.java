/**
 * The rig without hardware: builds the firmware and the simulated board, runs them, and times a
 * simulated camera. It uses core and {@code rig.host}.
 */
package org.pulsebench.internal.rig.sim;
