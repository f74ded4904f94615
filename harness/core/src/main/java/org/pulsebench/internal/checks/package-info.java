/**
 * The verdict of one check, which the gate and the rig's conformance suite share.
 *
 * <p>May use: nothing.
 */
@NullMarked
package org.pulsebench.internal.checks;

import org.jspecify.annotations.NullMarked;
