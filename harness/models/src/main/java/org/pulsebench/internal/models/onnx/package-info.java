/**
 * Writes built-in networks as ONNX, and checks, runs and profiles ONNX files.
 *
 * <p>May use: api, files, models.engine, models.features, models.layers, models.prediction.
 */
@NullMarked
package org.pulsebench.internal.models.onnx;

import org.jspecify.annotations.NullMarked;
