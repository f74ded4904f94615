/**
 * Reads tables as people, sensors and spreadsheets save them, as text or as a workbook, and turns
 * their time columns into seconds. It knows nothing of pulses or datasets.
 *
 * <p>May use: api, files.
 */
@NullMarked
package org.pulsebench.internal.tables;

import org.jspecify.annotations.NullMarked;
