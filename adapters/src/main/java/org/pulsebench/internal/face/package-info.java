/** MediaPipe's face models, fitted to the {@code tracking} package and kept by {@code assets}. */
package org.pulsebench.internal.face;
