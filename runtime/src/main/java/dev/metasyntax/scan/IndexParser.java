package dev.metasyntax.scan;

import dev.metasyntax.Completions;
import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.Suggester;
import dev.metasyntax.Suggestion;
import dev.metasyntax.Syntax;
import dev.metasyntax.scan.commands.Selection;
import dev.metasyntax.scan.help.Manual;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated index, which asks its members in turn. The subclass holds them, since its
 * fields are the serial form of every index stored so far.
 */
public abstract class IndexParser implements Parser<Object>, Serializable {
  private static final long serialVersionUID = 1L;

  /** Called by generated code. */
  protected IndexParser() {}

  /** Returns the members' parsers, in the order in which they are asked. */
  protected abstract Parser<?>[] members();

  /** Returns the qualified name of a member's annotated type. */
  protected abstract String nameOf(int member);

  /** Returns the class of a member's values. */
  protected abstract Class<?> typeOf(int member);

  /** Returns the parsers by the qualified name of the annotated type. */
  public Map<String, Parser<?>> parsers() {
    Parser<?>[] members = members();
    Map<String, Parser<?>> parsers = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i++) {
      parsers.put(nameOf(i), members[i]);
    }
    return Collections.unmodifiableMap(parsers);
  }

  @Override
  public boolean test(CharSequence input) {
    for (Parser<?> member : members()) {
      if (member.test(input)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Optional<Object> exec(CharSequence input) {
    for (Parser<?> member : members()) {
      Optional<?> value = member.exec(input);
      if (value.isPresent()) {
        return Optional.of(value.get());
      }
    }
    return Optional.empty();
  }

  @Override
  public Object parse(CharSequence input) {
    return tryParse(input).orElseThrow();
  }

  @Override
  public Object parse(String[] args) {
    return tryParse(args).orElseThrow();
  }

  @Override
  public Result<Object> tryParse(CharSequence input) {
    Optional<Object> value = exec(input);
    return value.isPresent() ? new Result.Success<>(value.get()) : farthest(input, null, List.of());
  }

  @Override
  public Result<Object> tryParse(String[] args) {
    return tryParse(args, List.of());
  }

  @Override
  public Result<Object> tryParse(String[] args, List<String> builtIns) {
    return farthest(String.join(" ", args), args, builtIns);
  }

  /** Returns the first success, or the failure that got farthest. */
  private Result<Object> farthest(
      CharSequence input, String @Nullable [] args, List<String> builtIns) {
    Map<Parser<?>, ParseError> errors = new LinkedHashMap<>();
    // A member that refuses the length has read nothing, whatever its error's offset says.
    int length = Math.min(input.length(), maxLength());
    for (Parser<?> member : members()) {
      if (member.maxLength() >= length) {
        Result<?> result = args == null ? member.tryParse(input) : member.tryParse(args, builtIns);
        if (!(result instanceof Result.Failure<?> failure)) {
          return new Result.Success<>(result.orElseThrow());
        }
        errors.put(member, failure.error());
      }
    }
    if (length > 0 && input.length() == length && input.charAt(0) == '-') {
      keepNamed(errors, List.of(args != null ? args : input.toString().split("\\s+", -1)));
    }
    ParseError best = null;
    for (ParseError error : errors.values()) {
      best = best == null || isMoreUseful(error, best) ? error : best;
    }
    return new Result.Failure<>(
        best != null ? best : ParseError.of(input, 0, List.of(), Message.of("command.none")));
  }

  /** A member can get far through the options before a command that is not its own. */
  private static void keepNamed(Map<Parser<?>, ParseError> errors, List<String> words) {
    List<Parser<?>> named = new ArrayList<>();
    for (Parser<?> member : errors.keySet()) {
      Manual manual = Parts.manual(member);
      if (manual != null && !manual.topic(words).words().isEmpty()) {
        named.add(member);
      }
    }
    if (!named.isEmpty()) {
      errors.keySet().retainAll(named);
    }
  }

  private static boolean isMoreUseful(ParseError error, ParseError rival) {
    return error.offset() == rival.offset()
        ? error.correction().isPresent() && rival.correction().isEmpty()
        : error.offset() > rival.offset();
  }

  @Override
  public String usage() {
    StringJoiner lines = new StringJoiner("\n");
    for (Parser<?> member : members()) {
      lines.add(member.usage());
    }
    return lines.toString();
  }

  @Override
  public Syntax syntax() {
    return Objects.requireNonNull(Parts.manual(this)).syntax();
  }

  @Override
  public String help() {
    return help("", new String[0]);
  }

  @Override
  public String help(String program, String[] args) {
    StringJoiner pages = new StringJoiner("\n");
    for (Parser<?> member : members()) {
      String page = member.help(program, args);
      if (!page.equals(member.help(program, new String[0]))) {
        return page; // The arguments name one of this member's commands.
      }
      pages.add(page);
    }
    return pages.toString();
  }

  @Override
  public List<Suggestion> suggest(CharSequence typedSoFar) {
    return Tracing.suggest(this, List.of(), typedSoFar);
  }

  @Override
  public Completions complete(String[] args) {
    return Tracing.complete(this, List.of(), args);
  }

  @Override
  public Parser<Object> suggesting(String slot, Suggester values) {
    return new LiveParser<>(this, new LiveSlot(slot, values));
  }

  @Override
  public Parser<Object> only(String... commands) {
    return new IndexView(this, new Selection(commands, true));
  }

  @Override
  public Parser<Object> without(String... commands) {
    return new IndexView(this, new Selection(commands, false));
  }

  @Override
  public String format(Object value) {
    Parser<?>[] members = members();
    for (int i = 0; i < members.length; i++) {
      if (typeOf(i).isInstance(value)) {
        @SuppressWarnings("unchecked") // The value is of the member's class.
        String line = ((Parser<Object>) members[i]).format(value);
        for (int earlier = 0; earlier < i; earlier++) {
          if (members[earlier].test(line)) {
            throw new IllegalArgumentException("the line would be read as " + nameOf(earlier));
          }
        }
        return line;
      }
    }
    throw new IllegalArgumentException("no member yields a " + value.getClass().getName());
  }

  @Override
  public int maxLength() {
    int longest = members().length == 0 ? DEFAULT_MAX_LENGTH : 0;
    for (Parser<?> member : members()) {
      longest = Math.max(longest, member.maxLength());
    }
    return longest;
  }
}
