/**
 * The checks that any firmware must pass, on a simulated or a real board. It uses core, {@code
 * rig.host} and {@code rig.sim}.
 */
package org.pulsebench.internal.rig.conformance;
