package org.pulsebench.internal.regions;

/** A region's mean in one frame, from 0 to 255. */
record MeanColour(double red, double green, double blue) {}
