/**
 * The files of a rig capture, and the camera as the rig's recorder sees it. The rig writes these
 * files and the adapters read them. It uses the API, the tables and the file helpers.
 */
package org.pulsebench.internal.capture;
