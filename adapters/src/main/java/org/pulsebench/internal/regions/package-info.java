/** Reduces footage to the mean colours of skin regions. Nothing after this touches pixels. */
package org.pulsebench.internal.regions;
