/**
 * Writes and reads the files of a run folder. Each has a format number, and a damaged or newer one
 * is refused with its name. It uses the results records and {@code summary}.
 */
package org.pulsebench.internal.store;
