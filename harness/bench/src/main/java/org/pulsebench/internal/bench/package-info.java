/**
 * Times the hot paths with JMH, splits a window's time by stage, and feeds the Python baselines.
 *
 * <p>May use: any package.
 */
@NullMarked
package org.pulsebench.internal.bench;

import org.jspecify.annotations.NullMarked;
