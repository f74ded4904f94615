/**
 * The file that holds a recording's crops, and the view of it at the protocol's rate. Adapters
 * write it and the runner attaches it to a clip. It uses only the API and the file helpers.
 */
package org.pulsebench.internal.crops;
