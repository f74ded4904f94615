/**
 * Draws a stored run's figures as SVG that stands alone when saved. It uses {@code markup} and
 * {@code ranking}.
 */
package org.pulsebench.internal.plots;
