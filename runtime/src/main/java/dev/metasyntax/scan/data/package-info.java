/**
 * Support for generated validators: reads maps as people write them, with text for numbers, keys in
 * other spellings and tags for subtypes. Programs should not call it.
 */
@NullMarked
package dev.metasyntax.scan.data;

import org.jspecify.annotations.NullMarked;
