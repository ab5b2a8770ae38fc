@Index(name = "All")
package shop;

import dev.metasyntax.Index;
