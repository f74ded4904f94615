package org.pulsebench.model;

/** The game that a model's discriminator plays. */
public enum Adversary {
  /** Half the squared distance from 1 for real and from 0 for fake. */
  LEAST_SQUARES,
  /** Binary cross-entropy on logits. */
  CROSS_ENTROPY;

  /** The mean cost of some scores, had they been meant to say real or fake. */
  public Tensor cost(Tensor scores, boolean real) {
    if (this == LEAST_SQUARES) {
      return (real ? scores.plus(-1) : scores).square().mean().times(0.5);
    }
    Tensor wrong = real ? scores.times(-1) : scores;
    return new Tensor(wrong.array().getNDArrayInternal().softPlus()).mean();
  }
}
