/**
 * Reduces frames to the mean colours of skin regions, and to crops and previews where those are
 * wanted. It uses the video package for frames and the trackers for landmarks; nothing after it
 * sees a whole frame.
 */
package org.pulsebench.internal.regions;
