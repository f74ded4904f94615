/**
 * Stores task outputs by key, so that processes and machines can share them: checksums, locks,
 * unfinished work and pruning. It knows nothing of specs or plans.
 *
 * <p>May use: api, files, store.
 */
@NullMarked
package org.pulsebench.internal.cache;

import org.jspecify.annotations.NullMarked;
