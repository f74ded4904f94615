/**
 * Tables, elements and numbers for HTML, XML, Markdown, LaTeX and the terminal. All of a user's
 * text is escaped here.
 *
 * <p>May use: results, summary.
 */
@NullMarked
package org.pulsebench.internal.markup;

import org.jspecify.annotations.NullMarked;
