/**
 * The built-in losses, which a spec mixes by weight.
 *
 * <p>May use: api, beats, model, models.features, plugins.
 */
@NullMarked
package org.pulsebench.internal.models.losses;

import org.jspecify.annotations.NullMarked;
