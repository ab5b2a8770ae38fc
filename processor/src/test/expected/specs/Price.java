package shop;

import dev.metasyntax.Metasyntax;
import java.util.Optional;

@Metasyntax(value = "[string] $ <number>", placeholder = "dollar")
public interface Price {
  Optional<String> label();

  double amount();
}
