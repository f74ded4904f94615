/**
 * MediaPipe's hand models, fitted to the {@code tracking} package and kept by {@code assets}, and
 * the rule that tells an open palm from a fist or the back of a hand.
 */
package org.pulsebench.internal.hand;
