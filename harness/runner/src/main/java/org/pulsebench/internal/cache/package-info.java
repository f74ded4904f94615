/**
 * Stores task outputs by key, so that processes and machines can share them: checksums, locks,
 * unfinished work and pruning. It uses only the core, and knows nothing of specs or plans.
 */
package org.pulsebench.internal.cache;
