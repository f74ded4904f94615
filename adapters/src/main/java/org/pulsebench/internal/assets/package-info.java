/**
 * Fetches, checks and caches the files of published models. It holds the product's only use of the
 * network, and knows nothing of what the models do.
 *
 * <p>May use: api, files.
 */
@NullMarked
package org.pulsebench.internal.assets;

import org.jspecify.annotations.NullMarked;
