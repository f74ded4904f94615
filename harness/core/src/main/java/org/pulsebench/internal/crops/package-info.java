/**
 * The file that holds a recording's crops, and the view of it at the protocol's rate. Adapters
 * write it and the runner attaches it to a clip.
 *
 * <p>May use: api, files.
 */
@NullMarked
package org.pulsebench.internal.crops;

import org.jspecify.annotations.NullMarked;
