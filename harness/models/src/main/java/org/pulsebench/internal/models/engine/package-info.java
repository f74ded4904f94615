/**
 * The only way to DJL's engines, so that its switches are set before it loads.
 *
 * <p>May use: api, files.
 */
@NullMarked
package org.pulsebench.internal.models.engine;

import org.jspecify.annotations.NullMarked;
