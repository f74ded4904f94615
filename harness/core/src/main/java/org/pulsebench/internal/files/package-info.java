/**
 * Atomic writes, hashes, the cache's location, and what this machine has.
 *
 * <p>May use: nothing.
 */
@NullMarked
package org.pulsebench.internal.files;

import org.jspecify.annotations.NullMarked;
