/**
 * Writes a gate's verdicts as the files that CI servers show: JUnit XML, Markdown and Allure. It
 * takes its figures and words from the gate, the ranking and the plots, and computes none.
 */
package org.pulsebench.internal.pipeline;
