/**
 * Follows one face or hand through a video: a detector finds it, a model places its landmarks now
 * and then, and they move with the image in between. The packages {@code face} and {@code hand}
 * supply the models. It uses the video package and TensorFlow Lite.
 */
package org.pulsebench.internal.tracking;
