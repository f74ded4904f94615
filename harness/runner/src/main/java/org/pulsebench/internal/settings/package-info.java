/**
 * YAML with the place of every value, bound to records and written back. It knows no key of a spec.
 *
 * <p>May use: api, tables, text.
 */
@NullMarked
package org.pulsebench.internal.settings;

import org.jspecify.annotations.NullMarked;
