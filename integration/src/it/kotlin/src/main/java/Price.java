import dev.metasyntax.Metasyntax;

@Metasyntax("<amount> <currency>")
public record Price(int amount, String currency) {}
