/**
 * Records the sensors, and a camera on the same clock, into a folder; shows them live; compares the
 * two sites. It uses core and {@code rig.host}, and knows a camera only by core's interface.
 */
package org.pulsebench.internal.rig.capture;
