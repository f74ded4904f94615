/**
 * Gets a plan's tasks done: on threads and worker processes here, or as Slurm jobs. It uses {@code
 * plan} and {@code cache}, through which workers hand over everything, and knows no task's content.
 */
package org.pulsebench.internal.executor;
