/**
 * Finds the installed adapters, rough methods, models and losses by name.
 *
 * <p>May use: api, text.
 */
@NullMarked
package org.pulsebench.internal.plugins;

import org.jspecify.annotations.NullMarked;
