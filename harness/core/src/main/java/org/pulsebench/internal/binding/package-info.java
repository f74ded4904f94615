/**
 * Marks on records that tell the JSON binding how to store them.
 *
 * <p>May use: nothing.
 */
@NullMarked
package org.pulsebench.internal.binding;

import org.jspecify.annotations.NullMarked;
