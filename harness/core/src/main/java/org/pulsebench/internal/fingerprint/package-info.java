/**
 * Recognises a recording by the content of its reference, whatever its files are called.
 *
 * <p>Fingerprints are stored in models, so every constant and step here is part of a file format.
 * The package therefore does its own filtering, and uses nothing of the scorer's, which may be
 * corrected. A change that alters any fingerprint needs a new version beside the old one.
 *
 * <p>May use: api.
 */
@NullMarked
package org.pulsebench.internal.fingerprint;

import org.jspecify.annotations.NullMarked;
