/**
 * Judges a stored run: against thresholds, on all its windows or a group of them, and against a
 * baseline. It reads run folders only, and neither prints nor writes.
 */
package org.pulsebench.internal.gate;
