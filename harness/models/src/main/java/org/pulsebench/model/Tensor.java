package org.pulsebench.model;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.types.Shape;
import org.pulsebench.internal.models.torch.TorchSession;

/**
 * An array of floats that gradients flow through. It lives for one training step. Operations
 * broadcast as in NumPy, and reductions keep their axis.
 *
 * @param array DJL's array, for operations that are missing here. Give it numbers through {@link
 *     #constant}: DJL's own, as in {@code mul(2)}, may be freed before the backward pass reads them
 */
public record Tensor(NDArray array) {
  /** Keeps roots and logarithms of flat signals finite. */
  private static final double TINY = 1e-12;

  /** The size of the last axis. */
  public int length() {
    return (int) array.getShape().tail();
  }

  /** A constant on this tensor's device. */
  public Tensor constant(double value) {
    return new Tensor(array.getManager().full(new Shape(), (float) value));
  }

  /** Constants on this tensor's device, with the last axis running fastest. */
  public Tensor constant(float[] values, long... shape) {
    return new Tensor(TorchSession.array(array.getManager(), values, shape));
  }

  /** A copy of the values, with the last axis running fastest. */
  public float[] values() {
    return array.toFloatArray();
  }

  public Tensor plus(Tensor other) {
    return new Tensor(array.add(other.array));
  }

  public Tensor plus(double number) {
    return plus(constant(number));
  }

  public Tensor minus(Tensor other) {
    return new Tensor(array.sub(other.array));
  }

  public Tensor times(Tensor other) {
    return new Tensor(array.mul(other.array));
  }

  public Tensor times(double number) {
    return times(constant(number));
  }

  public Tensor over(Tensor other) {
    return new Tensor(array.div(other.array));
  }

  public Tensor matrixProduct(Tensor other) {
    return new Tensor(array.matMul(other.array));
  }

  public Tensor abs() {
    return new Tensor(array.abs());
  }

  public Tensor square() {
    return new Tensor(array.square());
  }

  /** The logarithm of a value that is not negative; 0 gives a large negative number. */
  public Tensor log() {
    return new Tensor(plus(TINY).array.log());
  }

  /** The mean of all values: a scalar. */
  public Tensor mean() {
    return new Tensor(array.mean());
  }

  /** The mean along the last axis. */
  public Tensor meanOfEach() {
    return new Tensor(array.mean(new int[] {lastAxis()}, true));
  }

  /** Some values along the last axis. */
  public Tensor slice(int from, int count) {
    return new Tensor(TorchSession.slice(array, lastAxis(), from, count));
  }

  /** With mean 0 along the last axis. */
  public Tensor centred() {
    return minus(meanOfEach());
  }

  /** With mean 0 and deviation 1 along the last axis; a flat signal becomes zeros. */
  public Tensor standardised() {
    Tensor centred = centred();
    return centred.over(new Tensor(centred.square().meanOfEach().plus(TINY).array.sqrt()));
  }

  /** The magnitudes of the real Fourier transform of the last axis, padded to {@code points}. */
  public Tensor spectrum(int points) {
    return new Tensor(array.rfft(points, lastAxis()).abs());
  }

  private int lastAxis() {
    return array.getShape().dimension() - 1;
  }
}
