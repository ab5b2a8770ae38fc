package dev.metasyntax.scan;

import dev.metasyntax.Completions;
import dev.metasyntax.Match;
import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.Suggester;
import dev.metasyntax.Suggestion;
import dev.metasyntax.Syntax;
import dev.metasyntax.scan.commands.Selection;
import dev.metasyntax.scan.errors.Explanation;
import dev.metasyntax.scan.help.HelpText;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.value.Echo;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated index, which asks its members in turn; see {@link IndexRoutes} for a line
 * that several match. The subclass holds them, since its fields are the serial form of every index
 * stored so far.
 */
public abstract class IndexParser implements Parser<Object>, Serializable {
  private static final long serialVersionUID = 1L;

  /** Made on demand and without a lock: a race only makes it twice. */
  private transient @Nullable IndexRoutes routes;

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

  private IndexRoutes routes() {
    IndexRoutes known = routes;
    if (known == null) {
      known = new IndexRoutes(members());
      routes = known;
    }
    return known;
  }

  @Override
  public boolean test(CharSequence input) {
    Parser<?>[] members = members();
    for (int i = 0; i < members.length; i++) {
      if (members[i].test(input)) {
        return !routes().isContested(i, input.toString()) || exec(input).isPresent();
      }
    }
    return false;
  }

  @Override
  public Optional<Object> exec(CharSequence input) {
    return match(input) instanceof Result.Success<Object> success
        ? Optional.of(success.value())
        : Optional.empty();
  }

  /** Returns the result of the member that gets a line, or null if none matches. */
  private @Nullable Result<Object> match(CharSequence input) {
    Parser<?>[] members = members();
    for (int i = 0; i < members.length; i++) {
      Optional<?> value = members[i].exec(input);
      if (value.isPresent()) {
        return settled(i, value.get(), input.toString(), null, List.of());
      }
    }
    return null;
  }

  @SuppressWarnings("unchecked") // A result is immutable.
  private Result<Object> settled(
      int first, Object value, String line, String @Nullable [] args, List<String> builtIns) {
    Result<?> better = routes().better(first, value, line, args, builtIns);
    return better == null ? new Result.Success<>(value) : (Result<Object>) better;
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
    Result<Object> result = match(input);
    return result != null ? result : farthest(input, null, List.of());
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
    for (int i = 0; i < members().length; i++) {
      Parser<?> member = members()[i];
      if (member.maxLength() >= length) {
        Result<?> result = args == null ? member.tryParse(input) : member.tryParse(args, builtIns);
        if (!(result instanceof Result.Failure<?> failure)) {
          return settled(i, result.orElseThrow(), input.toString(), args, builtIns);
        }
        errors.put(member, failure.error());
      }
    }
    if (length > 0 && input.length() == length && input.charAt(0) == '-') {
      keepNamed(errors, List.of(args != null ? args : input.toString().split("\\s+", -1)));
    }
    ParseError best = routes().mostUseful(errors, input.toString());
    return new Result.Failure<>(
        best != null
            ? Secrets.conceal(this, withAllCommands(best, input), input)
            : ParseError.of(input, 0, List.of(), Message.of("command.none")));
  }

  /** A member that does not know the first word lists only its own commands. */
  private ParseError withAllCommands(ParseError error, CharSequence input) {
    if (!error.code().startsWith("command.unknown") && !error.code().equals("command.missing")) {
      return error;
    }
    List<String> expected = new ArrayList<>();
    List<Message> choices = new ArrayList<>();
    for (Manual.Command command : Objects.requireNonNull(Parts.manual(this)).commands()) {
      for (List<String> word : command.name().spellings(Math.min(1, command.name().length()))) {
        if (!word.isEmpty()
            && !command.page().isHidden()
            && !expected.contains(Echo.quote(word.get(0)))) {
          expected.add(Echo.quote(word.get(0)));
          choices.add(Explanation.quoted(word.get(0)));
        }
      }
    }
    List<Object> parts = new ArrayList<>(error.arguments());
    parts.set(parts.size() - 1, Explanation.shortened(choices));
    return ParseError.of(
        input,
        Math.min(error.offset(), input.length()),
        expected,
        Message.of(error.code(), parts.toArray()));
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
    Manual manual = Objects.requireNonNull(Parts.manual(this));
    if (!manual.topic(List.of(args)).words().isEmpty()) {
      return HelpText.of(manual, program, args);
    }
    StringJoiner pages = new StringJoiner("\n");
    for (Parser<?> member : members()) {
      pages.add(member.help(program, args));
    }
    return pages.toString();
  }

  @Override
  public List<Suggestion> suggest(CharSequence typedSoFar) {
    return suggest(List.of(members()), typedSoFar);
  }

  static List<Suggestion> suggest(List<Parser<?>> members, CharSequence typedSoFar) {
    Map<String, Suggestion> found = new LinkedHashMap<>();
    for (Parser<?> member : members) {
      addNew(member.suggest(typedSoFar), found);
    }
    return List.copyOf(found.values());
  }

  @Override
  public Completions complete(String[] args) {
    return complete(List.of(members()), args);
  }

  static Completions complete(List<Parser<?>> members, String[] args) {
    Map<String, Suggestion> found = new LinkedHashMap<>();
    int fileStart = -1;
    for (Parser<?> member : members) {
      Completions own = member.complete(args);
      addNew(own.suggestions(), found);
      fileStart = Math.max(fileStart, own.files() ? own.fileStart() : -1);
    }
    List<Suggestion> all = List.copyOf(found.values());
    return fileStart < 0 ? Completions.of(all, false) : Completions.withFiles(all, fileStart);
  }

  private static void addNew(List<Suggestion> suggestions, Map<String, Suggestion> found) {
    for (Suggestion suggestion : suggestions) {
      found.putIfAbsent(suggestion.text(), suggestion);
    }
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
  public Parser<Object> only(Predicate<? super Syntax> test) {
    return new IndexView(this, new Selection(test));
  }

  @Override
  public Parser<Object> without(String... commands) {
    return new IndexView(this, new Selection(commands, false));
  }

  @Override
  public String format(Object value) {
    Parser<?>[] members = members();
    IllegalArgumentException refusal = null;
    for (int i = 0; i < members.length; i++) {
      try {
        if (typeOf(i).isInstance(value)) {
          return formatWith(i, value);
        }
      } catch (ClassCastException notItsValue) {
        // A member that was joined at run time can say in no other way what it yields.
      } catch (IllegalArgumentException e) {
        // So can one whose writer only finds out on its way.
        refusal = refusal == null || refusal.getCause() instanceof ClassCastException ? e : refusal;
      }
    }
    throw refusal != null
        ? refusal
        : new IllegalArgumentException("no member yields a " + value.getClass().getName());
  }

  @SuppressWarnings("unchecked") // The member checks the class of the value.
  private String formatWith(int member, Object value) {
    Parser<?>[] members = members();
    String line = ((Parser<Object>) members[member]).format(value);
    Object read = exec(line).orElse(null);
    for (int other = 0; other < members.length && !value.getClass().isInstance(read); other++) {
      if (other != member && members[other].test(line)) {
        throw new IllegalArgumentException("the line would be read as " + nameOf(other));
      }
    }
    return line;
  }

  @Override
  public int maxLength() {
    int longest = members().length == 0 ? DEFAULT_MAX_LENGTH : 0;
    for (Parser<?> member : members()) {
      longest = Math.max(longest, member.maxLength());
    }
    return longest;
  }

  @Override
  public final Stream<Match<Object>> findAll(CharSequence text) {
    return Matches.of(this, text);
  }
}
