/**
 * The built-in models: their layers, defaults, paper presets and departures.
 *
 * <p>May use: api, model, models.features, models.layers, models.losses, models.onnx,
 * models.prediction, models.torch, models.training, models.windows.
 */
@NullMarked
package org.pulsebench.internal.models.networks;

import org.jspecify.annotations.NullMarked;
