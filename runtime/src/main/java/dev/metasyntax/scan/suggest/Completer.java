package dev.metasyntax.scan.suggest;

import dev.metasyntax.Completions;
import dev.metasyntax.Suggestion;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.options.OptionWords;
import dev.metasyntax.scan.suggest.SuggestionTrace.Opening;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what may come next by matching half-typed text and collecting what was expected. */
public final class Completer {
  /** How many glued keywords are joined into one suggestion, as {@code !} and {@code ban} are. */
  private static final int MOST_JOINED = 3;

  /** A partial match may start a slot at every word; asking about all would take quadratic time. */
  private static final int MOST_ASKED = 16;

  private final Explorer parser;
  private final List<LiveValues> live;

  /** The arguments before the one being typed; null for a line. */
  private final @Nullable List<String> args;

  private final int wordStart;
  private final Map<String, String> found = new LinkedHashMap<>();

  /** Where the name of a file may start in the last word, or -1. */
  private int fileStart = -1;

  private Completer(
      Explorer parser, List<LiveValues> live, @Nullable List<String> args, int wordStart) {
    this.parser = parser;
    this.live = live;
    this.args = args;
    this.wordStart = wordStart;
  }

  public static List<Suggestion> ofLine(
      List<Explorer> parts, List<LiveValues> live, CharSequence text) {
    Map<String, Suggestion> found = new LinkedHashMap<>();
    for (Explorer part : parts) {
      if (text.length() > part.maxLength()) {
        continue;
      }
      String typed = text.toString();
      Cursor scan = part.quiet();
      int start = typed.length();
      while (start > 0 && !scan.isSpace(typed.charAt(start - 1))) {
        start--;
      }
      // A phone has turned the two dashes into one long one.
      boolean emDash = !scan.strict && typed.startsWith("—", start);
      String line = emDash ? typed.substring(0, start) + "--" + typed.substring(start + 1) : typed;
      new Completer(part, live, null, start).complete(line, found);
    }
    return List.copyOf(found.values());
  }

  public static Completions ofArguments(
      List<Explorer> parts, List<LiveValues> live, String[] args) {
    List<String> words = args.length == 0 ? List.of("") : List.of(args);
    int last = words.size() - 1;
    String typed = String.join(" ", words);
    Map<String, Suggestion> found = new LinkedHashMap<>();
    int fileStart = -1;
    for (Explorer part : parts) {
      int start = typed.length() - words.get(last).length();
      Completer completer = new Completer(part, live, words.subList(0, last), start);
      completer.complete(typed, found);
      fileStart = Math.max(fileStart, completer.fileStart);
    }
    List<Suggestion> suggestions = List.copyOf(found.values());
    return fileStart < 0
        ? Completions.of(suggestions, false)
        : Completions.withFiles(suggestions, fileStart);
  }

  private void complete(String typed, Map<String, Suggestion> all) {
    if (typed.length() <= parser.maxLength()) {
      collect(typed, MOST_JOINED);
    }
    for (Map.Entry<String, String> entry : found.entrySet()) {
      all.putIfAbsent(entry.getKey(), new Suggestion(entry.getKey(), entry.getValue()));
    }
  }

  /** Returns whether anything may follow. */
  private boolean collect(String typed, int joins) {
    SuggestionTrace trace = new SuggestionTrace(typed);
    if (args == null) {
      parser.explore(typed + SuggestionTrace.CARET, null, trace);
    } else {
      String[] words = args.toArray(new String[args.size() + 1]);
      words[args.size()] = typed.substring(wordStart) + SuggestionTrace.CARET;
      ArgumentList arguments = new ArgumentList(words, typed.length() + 2, List.of());
      parser.explore(arguments.text, arguments, trace);
    }
    Set<String> joined = new HashSet<>();
    for (SuggestionTrace.Offer offer : trace.offers()) {
      String line = typed.substring(0, offer.at()) + offer.word();
      boolean grows = offer.prefix() && joins > 0 && line.length() > typed.length();
      if (grows && (joined.contains(line) || collect(line, joins - 1))) {
        joined.add(line);
      } else {
        add(line, offer.page().about(offer.word(), optionBefore(typed, offer.at())));
      }
    }
    if (joins == MOST_JOINED) {
      fill(trace.openings(), typed);
    }
    return !trace.offers().isEmpty();
  }

  private void add(String line, String description) {
    String text = line.substring(Math.min(wordStart, line.length()));
    // A word that several commands share says nothing about any one of them.
    boolean shared = !found.getOrDefault(text, description).equals(description);
    found.put(text, shared ? "" : description);
  }

  /** Adds the live values of the slots that are being typed, or else notes where files fit. */
  private void fill(Set<Opening> openings, String typed) {
    // One cursor for all, since it remembers where it has looked for a closing quote.
    Cursor scan = parser.quiet().remembering();
    Map<List<Object>, Opening> asked = new LinkedHashMap<>();
    for (Opening slot : openings) {
      if (isBeingTyped(slot, typed, scan)) {
        LiveValues source = sourceOf(slot);
        if (source != null) {
          asked.putIfAbsent(List.of(source, slot.at()), slot);
        } else if (slot.files() || slot.spec().page().isRemainder(slot.label())) {
          fileStart = Math.max(fileStart, slot.at() - wordStart);
        }
      }
    }
    List<Opening> slots = new ArrayList<>(asked.values());
    for (Opening slot : slots.subList(Math.max(0, slots.size() - MOST_ASKED), slots.size())) {
      addValues(Objects.requireNonNull(sourceOf(slot)), slot, typed);
    }
  }

  private boolean isBeingTyped(Opening slot, String typed, Cursor scan) {
    if (slot.at() < wordStart) {
      Quotes quotes = quotesOf(slot, typed);
      return quotes != null
          ? quotes.scan(typed, slot.at(), scan) < 0
          : args == null && slot.type().equals("type.rest");
    }
    // After a bare -o, the option is what is being typed.
    return slot.at() < typed.length()
        || !typed.startsWith("-", wordStart)
        || !Character.isLetterOrDigit(typed.charAt(typed.length() - 1));
  }

  private @Nullable Quotes quotesOf(Opening slot, String typed) {
    return args != null || slot.type().equals("type.rest")
        ? null
        : Quotes.at(typed, slot.at(), parser.quiet().strict);
  }

  private @Nullable LiveValues sourceOf(Opening opening) {
    LiveValues source = null;
    int best = 1;
    for (LiveValues slot : live) {
      int fit = slot.fit(opening.command(), opening.label());
      if (fit >= best) {
        source = slot;
        best = fit;
      }
    }
    return source;
  }

  private void addValues(LiveValues source, Opening slot, String typed) {
    Quotes quotes = quotesOf(slot, typed);
    String before = typed.substring(0, slot.at());
    String prefix = quotes == null ? typed.substring(slot.at()) : quotes.opened(typed, slot.at());
    List<String> words = args == null ? wordsOf(before) : args;
    // A shell would erase what was typed if the suggestions differed from it in case.
    LiveValues.Typed request = new LiveValues.Typed(prefix, words, slot.spec().page());
    for (Suggestion value : source.values(request, args == null)) {
      String text = value.text();
      if (quotes != null) {
        text = typed.charAt(slot.at()) + quotes.closed(text);
      } else if (args == null && needsQuotes(text, slot, before)) {
        text = Quotes.quote(text);
      }
      add(before + text, value.description());
    }
  }

  private boolean needsQuotes(String text, Opening slot, String before) {
    Cursor scan = parser.quiet();
    boolean oneWord = scan.wordEnd(text, 0) == text.length();
    boolean plain =
        oneWord && Quotes.at(text, 0, scan.strict) == null && !OptionWords.isOption(text, 0, scan);
    // Code of 1.0.0 gives every type the code "text".
    return switch (slot.type()) {
      case "type.string" -> true;
      case "type.text", "type.path", "type.subpath", "text" -> !plain;
      case "type.custom" -> !oneWord && reads(slot, before + Quotes.quote(text) + " ");
      default -> false;
    };
  }

  /** Returns whether a slot takes its token in a line. Only its pattern knows if quotes belong. */
  private boolean reads(Opening slot, String line) {
    SuggestionTrace trace = new SuggestionTrace(line);
    parser.explore(line + SuggestionTrace.CARET, null, trace);
    return !trace.openings().contains(slot);
  }

  private List<String> wordsOf(String line) {
    Cursor scan = parser.quiet();
    List<String> words = new ArrayList<>();
    for (int at = scan.skipSpaces(line, 0); at < line.length(); ) {
      Quotes quotes = Quotes.at(line, at, scan.strict);
      int end = quotes == null ? at : quotes.scan(line, at, scan);
      if (quotes == null || !quotes.openString(line, at, end, scan)) {
        end = scan.wordEnd(line, at);
      }
      words.add(end < 0 ? line.substring(at) : Quotes.textOf(line, at, end, scan));
      at = end < 0 ? line.length() : scan.skipSpaces(line, end);
    }
    return List.copyOf(words);
  }

  /** Returns the {@code --color} before the value of {@code --color=true}, or nothing. */
  private static String optionBefore(String typed, int at) {
    return typed.startsWith("=", at - 1)
        ? typed.substring(typed.lastIndexOf(' ', at - 1) + 1, at - 1)
        : "";
  }
}
