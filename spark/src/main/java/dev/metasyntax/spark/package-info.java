/** Reads text files into typed Spark datasets, and lets Kryo shuffle records. */
@NullMarked
package dev.metasyntax.spark;

import org.jspecify.annotations.NullMarked;
