/** Reference pages in Markdown, with their diagrams. */
@NullMarked
package dev.metasyntax.processor.pages;

import org.jspecify.annotations.NullMarked;
