/**
 * Filters, spectra and resampling on plain arrays. It knows nothing of pulses.
 *
 * <p>May use: api.
 */
@NullMarked
package org.pulsebench.internal.signal;

import org.jspecify.annotations.NullMarked;
