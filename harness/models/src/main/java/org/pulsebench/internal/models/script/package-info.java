/**
 * Users' TorchScript files: reads, checks, trains and stores them.
 *
 * <p>May use: api, files, model, models.engine, models.features, models.layers, models.networks,
 * models.prediction, models.torch, models.training.
 */
@NullMarked
package org.pulsebench.internal.models.script;

import org.jspecify.annotations.NullMarked;
