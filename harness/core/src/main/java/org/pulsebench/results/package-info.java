/**
 * The public records of a run's results, as {@code results.json} and the tables of rows store them.
 *
 * <p>May use: api, binding.
 */
@NullMarked
package org.pulsebench.results;

import org.jspecify.annotations.NullMarked;
