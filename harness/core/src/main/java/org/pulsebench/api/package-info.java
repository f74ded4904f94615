/**
 * The public types of plug-ins: datasets, rough methods and models, and the signals that pass
 * between them.
 *
 * <p>May use: nothing.
 */
@NullMarked
package org.pulsebench.api;

import org.jspecify.annotations.NullMarked;
