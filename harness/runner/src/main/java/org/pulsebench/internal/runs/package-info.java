/**
 * Takes a plan to a run folder: has its tasks computed, gathers their outputs and warnings, and
 * publishes. It may use every other package of the runner.
 */
package org.pulsebench.internal.runs;
