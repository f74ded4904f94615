package org.pulsebench.internal.bench;

/** What runs a network. */
public enum Engine {
  ONNX,
  PYTORCH
}
