/**
 * The vocabulary in which a built-in network is described once, for libtorch and for ONNX.
 *
 * <p>May use: files.
 */
@NullMarked
package org.pulsebench.internal.models.layers;

import org.jspecify.annotations.NullMarked;
