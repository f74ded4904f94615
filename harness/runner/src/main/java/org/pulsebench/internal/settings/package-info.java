/**
 * YAML with the place of every value, bound to records and written back. It knows no key of a spec,
 * and uses only core.
 */
package org.pulsebench.internal.settings;
