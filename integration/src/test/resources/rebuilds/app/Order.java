package app;

@dev.metasyntax.Uses(Words.class)
@dev.metasyntax.Metasyntax("order <sku>")
interface Order {}
