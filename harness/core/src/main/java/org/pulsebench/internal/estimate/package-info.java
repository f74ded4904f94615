/**
 * Reads the pulse of one recording that has no reference, and says when there is none. It may use
 * {@code protocol}, {@code audit} and the scorer; the methods are handed to it.
 */
package org.pulsebench.internal.estimate;
