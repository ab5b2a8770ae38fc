package app;

@dev.metasyntax.Metasyntax("go" + Shared.OPTIONS)
interface Go {}
