/**
 * Talks to a board: the serial or TCP link, the wire protocol, and a stream of timed samples with
 * its losses counted.
 *
 * <p>May use: api, files.
 */
@NullMarked
package org.pulsebench.internal.rig.host;

import org.jspecify.annotations.NullMarked;
