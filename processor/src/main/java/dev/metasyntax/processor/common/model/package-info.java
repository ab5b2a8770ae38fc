/** What parsers and validators share: records, names, and the built-in types. */
@NullMarked
package dev.metasyntax.processor.common.model;

import org.jspecify.annotations.NullMarked;
