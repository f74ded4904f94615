/**
 * The training loop: batches, updates, schedules, validation and checkpoints.
 *
 * <p>May use: api, files, model, models.engine, models.features, models.layers, models.losses,
 * models.onnx, models.prediction, models.torch, models.windows, plugins, results, scoring, text.
 */
@NullMarked
package org.pulsebench.internal.models.training;

import org.jspecify.annotations.NullMarked;
