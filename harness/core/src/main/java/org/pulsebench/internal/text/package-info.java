/**
 * Natural order of names, and suggestions for mistyped ones.
 *
 * <p>May use: nothing.
 */
@NullMarked
package org.pulsebench.internal.text;

import org.jspecify.annotations.NullMarked;
