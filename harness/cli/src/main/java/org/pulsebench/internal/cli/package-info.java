/**
 * The commands: their flags, their output and their exit codes.
 *
 * <p>May use: any package.
 */
@NullMarked
package org.pulsebench.internal.cli;

import org.jspecify.annotations.NullMarked;
