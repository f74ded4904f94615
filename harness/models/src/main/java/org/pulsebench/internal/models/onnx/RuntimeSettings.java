package org.pulsebench.internal.models.onnx;

import org.pulsebench.api.Setting;

/** How ONNX Runtime runs a model. Either setting can change the last digits of its output. */
public record RuntimeSettings(
    @Setting(value = "The threads that one operator may use.", min = 1, max = 1024) int threads,
    @Setting("How far the graph is rewritten for speed.") Optimization optimization) {

  public static final RuntimeSettings DEFAULTS = new RuntimeSettings(1, Optimization.ALL);

  /** ONNX Runtime's graph optimisation levels. */
  public enum Optimization {
    NONE,
    BASIC,
    EXTENDED,
    ALL
  }
}
