/**
 * Fetches, checks and caches the files of published models. It holds the product's only use of the
 * network, and knows nothing of what the models do.
 */
package org.pulsebench.internal.assets;
