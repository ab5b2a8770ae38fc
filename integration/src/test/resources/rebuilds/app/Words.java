package app;

@dev.metasyntax.CustomType(name = "sku", pattern = Patterns.SKU)
interface Words {}
