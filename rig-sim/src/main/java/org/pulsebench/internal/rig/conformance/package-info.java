/**
 * The checks that any firmware must pass, on a simulated or a real board.
 *
 * <p>May use: api, checks, rig.host, rig.sim, signal.
 */
@NullMarked
package org.pulsebench.internal.rig.conformance;

import org.jspecify.annotations.NullMarked;
