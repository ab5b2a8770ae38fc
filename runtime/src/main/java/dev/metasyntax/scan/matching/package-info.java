/** The state of one match, and the memos that keep its time linear. */
@NullMarked
package dev.metasyntax.scan.matching;

import org.jspecify.annotations.NullMarked;
