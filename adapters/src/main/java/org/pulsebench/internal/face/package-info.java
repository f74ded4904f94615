/** Finds one face in a stream of frames and follows its landmarks. */
package org.pulsebench.internal.face;
