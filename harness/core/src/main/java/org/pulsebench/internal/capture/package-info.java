/**
 * The files of a rig capture, and the camera as the rig's recorder sees it. The rig writes these
 * files and the adapters read them.
 *
 * <p>May use: api, files, store, tables.
 */
@NullMarked
package org.pulsebench.internal.capture;

import org.jspecify.annotations.NullMarked;
