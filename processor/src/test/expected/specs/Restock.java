package shop;

import dev.metasyntax.Metasyntax;

@Metasyntax("restock <items:(<count:integer> <name:text>)...> ([by <day:date('d/M/y')>] || ['now'])")
interface Restock {}
