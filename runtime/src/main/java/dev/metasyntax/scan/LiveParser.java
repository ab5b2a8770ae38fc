package dev.metasyntax.scan;

import dev.metasyntax.Completions;
import dev.metasyntax.Match;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.Suggester;
import dev.metasyntax.Suggestion;
import dev.metasyntax.Syntax;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A generated parser, with values to suggest for some of its slots. */
final class LiveParser<T> implements Parser<T>, Serializable {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // Every generated parser is serializable.
  final Parser<T> base;

  private final LiveSlot[] slots;

  LiveParser(Parser<T> base, LiveSlot... slots) {
    this.base = base;
    this.slots = slots;
  }

  /** Returns another parser with these slots, after any that it has. */
  <U> Parser<U> around(Parser<U> other) {
    Parser<U> live = other;
    for (int i = 0; i < slots.length && !Parts.of(other).isEmpty(); i++) {
      live = live.suggesting(slots[i].path(), slots[i].suggester());
    }
    return live;
  }

  @Override
  public Parser<T> suggesting(String slot, Suggester values) {
    LiveSlot[] more = Arrays.copyOf(slots, slots.length + 1);
    more[slots.length] = new LiveSlot(slot, values);
    return new LiveParser<>(base, more);
  }

  @Override
  public List<Suggestion> suggest(CharSequence typedSoFar) {
    return base instanceof IndexParser
        ? IndexParser.suggest(Parts.members(this), typedSoFar)
        : Tracing.suggest(base, List.of(slots), typedSoFar);
  }

  @Override
  public Completions complete(String[] args) {
    return base instanceof IndexParser
        ? IndexParser.complete(Parts.members(this), args)
        : Tracing.complete(base, List.of(slots), args);
  }

  @Override
  public Parser<T> only(String... commands) {
    return new LiveParser<>(base.only(commands), slots);
  }

  @Override
  public Parser<T> only(Predicate<? super Syntax> test) {
    return new LiveParser<>(base.only(test), slots);
  }

  @Override
  public Parser<T> without(String... commands) {
    return new LiveParser<>(base.without(commands), slots);
  }

  @Override
  public boolean test(CharSequence input) {
    return base.test(input);
  }

  @Override
  public Optional<T> exec(CharSequence input) {
    return base.exec(input);
  }

  @Override
  public T parse(CharSequence input) {
    return base.parse(input);
  }

  @Override
  public T parse(String[] args) {
    return base.parse(args);
  }

  @Override
  public Result<T> tryParse(CharSequence input) {
    return base.tryParse(input);
  }

  @Override
  public Result<T> tryParse(String[] args) {
    return base.tryParse(args);
  }

  @Override
  public Result<T> tryParse(String[] args, List<String> builtIns) {
    return base.tryParse(args, builtIns);
  }

  @Override
  public String usage() {
    return base.usage();
  }

  @Override
  public Syntax syntax() {
    return base.syntax();
  }

  @Override
  public String help() {
    return base.help();
  }

  @Override
  public String help(String program, String[] args) {
    return base.help(program, args);
  }

  @Override
  public String format(T value) {
    return base.format(value);
  }

  @Override
  public int maxLength() {
    return base.maxLength();
  }

  @Override
  public Stream<Match<T>> findAll(CharSequence text) {
    return Matches.of(this, text);
  }
}
