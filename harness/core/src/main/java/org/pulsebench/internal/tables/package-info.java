/**
 * Reads tables as people, sensors and spreadsheets save them, as text or as a workbook, and turns
 * their time columns into seconds. It knows nothing of pulses or datasets, and uses only the API's
 * exceptions and the file helpers.
 */
package org.pulsebench.internal.tables;
