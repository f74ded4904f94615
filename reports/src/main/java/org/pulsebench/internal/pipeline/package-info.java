/**
 * Writes a gate's verdicts as what CI servers show: a log, JUnit XML, Markdown and Allure. It takes
 * its figures and words from the gate, the ranking and the plots, and computes none.
 */
package org.pulsebench.internal.pipeline;
