/**
 * Tensors, layers and the optimiser on libtorch, with the ways around its faults.
 *
 * <p>May use: api, files, models.engine, models.features, models.layers.
 */
@NullMarked
package org.pulsebench.internal.models.torch;

import org.jspecify.annotations.NullMarked;
