/**
 * Turns a spec and its datasets into folds and cacheable tasks, and holds the work of each task. It
 * uses {@code spec} and {@code cache}, and does not know where a task runs.
 */
package org.pulsebench.internal.plan;
