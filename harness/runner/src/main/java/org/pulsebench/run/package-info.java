/**
 * Runs a spec from Java. It is the public face of the runner, and nothing else here uses it.
 *
 * <p>May use: api, cache, executor, files, plan, results, runs, spec.
 */
@NullMarked
package org.pulsebench.run;

import org.jspecify.annotations.NullMarked;
