/** Runs a spec from Java. It is the public face of the runner, and nothing else here uses it. */
package org.pulsebench.run;
