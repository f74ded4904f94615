/**
 * The dataset layouts: finds recordings on disk, and reads their sources and references onto one
 * clock. It uses the table readers of the core, and the video and region packages for footage.
 */
package org.pulsebench.internal.datasets;
