package dev.metasyntax.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some commands of a parser, as a parser that knows no others. */
final class CommandView<T> extends CommandParser<T> {
  private static final long serialVersionUID = 1L;

  private final CommandParser<T> whole;

  /** The indexes of the commands in the whole, ascending. */
  private final int[] kept;

  private CommandView(CommandParser<T> whole, int[] kept) {
    super(whole, kept);
    this.whole = whole;
    this.kept = kept;
  }

  /** Returns the base type, or the JVM would load this class to verify every set of commands. */
  static <T> CommandParser<T> of(CommandParser<T> whole, int[] kept) {
    return new CommandView<>(whole, kept);
  }

  @Override
  protected SpecParser<? extends T> create(int index) {
    return whole.command(kept[index]);
  }

  @Override
  protected int indexOf(T value) {
    int index = Arrays.binarySearch(kept, whole.indexOf(value));
    if (index < 0) {
      throw new IllegalArgumentException("cannot format the value: the view lacks its command");
    }
    return index;
  }

  @Override
  protected @Nullable Secrets secrets() {
    Secrets all = whole.secrets();
    return all == null ? null : all.among(kept);
  }

  @Override
  protected String description() {
    return whole.description();
  }

  private Object readResolve() {
    return new CommandView<>(whole, kept);
  }
}
