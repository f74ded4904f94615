/**
 * The public types with which a plug-in writes a loss.
 *
 * <p>May use: api, models.torch.
 */
@NullMarked
package org.pulsebench.model;

import org.jspecify.annotations.NullMarked;
