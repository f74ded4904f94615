/**
 * Talks to a board: the serial or TCP link, the wire protocol, and a stream of timed samples with
 * its losses counted. It uses only core.
 */
package org.pulsebench.internal.rig.host;
