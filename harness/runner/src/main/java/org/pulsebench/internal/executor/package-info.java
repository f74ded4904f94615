/**
 * Gets a plan's tasks done: on threads and worker processes here, or as Slurm jobs. Workers hand
 * over everything through the cache, and it knows no task's content.
 *
 * <p>May use: api, cache, files, plan, spec.
 */
@NullMarked
package org.pulsebench.internal.executor;

import org.jspecify.annotations.NullMarked;
