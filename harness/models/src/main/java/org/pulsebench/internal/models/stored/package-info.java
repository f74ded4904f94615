/**
 * Opens a model file of either kind without a spec.
 *
 * <p>May use: api, models.onnx, models.script.
 */
@NullMarked
package org.pulsebench.internal.models.stored;

import org.jspecify.annotations.NullMarked;
