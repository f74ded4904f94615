/**
 * Tables, elements and numbers for HTML, XML, Markdown, LaTeX and the terminal. All of a user's
 * text is escaped here. It knows nothing of runs.
 */
package org.pulsebench.internal.markup;
