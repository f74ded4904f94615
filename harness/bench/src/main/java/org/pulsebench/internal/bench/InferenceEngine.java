package org.pulsebench.internal.bench;

/** What runs a network. */
public enum InferenceEngine {
  ONNX,
  PYTORCH
}
