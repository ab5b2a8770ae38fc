package shop;

import dev.metasyntax.Commands;
import dev.metasyntax.CustomType;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.time.Duration;
import java.util.Optional;

@Commands(placeholder = "!", ignoreCase = true)
@CustomType(name = "sku", pattern = "[A-Z]{3}-\\d{4}")
interface Till {
  /** Sells an item. */
  @Metasyntax("$sell <sku> [count:integer=1]")
  @TypedAs("count:within(1, 99)")
  void sell(String sku, int count);

  @Metasyntax("$close [for <time> | until <hour>] [reason:rest]")
  void close(Optional<Duration> time, Optional<Integer> hour, Optional<String> reason);
}
