/**
 * Lays out {@code report.html} from a stored run, a section at a time. It uses the tables of {@code
 * ranking}, the figures of {@code plots} and the gate's checks, and measures nothing.
 */
package org.pulsebench.internal.html;
