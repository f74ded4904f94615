/**
 * MATLAB files of version 5, read and written as streams. MAT libraries hold a whole array in
 * memory, which a video of 1.66 GB rules out.
 *
 * <p>May use: api, files, video.
 */
@NullMarked
package org.pulsebench.internal.matlab;

import org.jspecify.annotations.NullMarked;
