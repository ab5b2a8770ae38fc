package dev.metasyntax.scan;

import dev.metasyntax.Parser;
import dev.metasyntax.scan.commands.Selection;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.Manual;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks through views and indexes at the generated parsers behind them. */
public final class Parts {
  private Parts() {}

  /** Returns the generated parsers that make up a parser; none if it is written by hand. */
  static List<ScanningParser<?>> of(Parser<?> parser) {
    List<ScanningParser<?>> parts = new ArrayList<>();
    if (parser instanceof ScanningParser<?> generated) {
      parts.add(generated);
    } else if (parser instanceof LiveParser<?> live) {
      parts.addAll(of(live.base));
    } else if (parser instanceof IndexParser index) {
      for (Parser<?> member : index.members()) {
        parts.addAll(of(member));
      }
    }
    return parts;
  }

  /** Returns the members of an index, each with the index's live slots, or else the parser. */
  static List<Parser<?>> members(Parser<?> parser) {
    if (parser instanceof IndexParser index) {
      return List.of(index.members());
    } else if (!(parser instanceof LiveParser<?> live && live.base instanceof IndexParser index)) {
      return List.of(parser);
    } else {
      List<Parser<?>> members = new ArrayList<>();
      for (Parser<?> member : index.members()) {
        members.add(live.around(member));
      }
      return members;
    }
  }

  /** Returns the names of a parser's commands; a single spec has one, which may have no words. */
  static List<CommandName> names(Parser<?> parser) {
    List<CommandName> names = new ArrayList<>();
    for (ScanningParser<?> part : of(parser)) {
      if (part instanceof CommandParser<?> set) {
        for (int index = 0; index < set.count(); index++) {
          names.addAll(set.names(index));
        }
      } else if (part instanceof SpecParser<?> spec) {
        names.add(CommandName.of(spec.described().tree(), spec.has(ScanningParser.IGNORE_CASE)));
      }
    }
    return names;
  }

  /** Returns whether any command of a parser has an option. */
  static boolean hasOptions(Parser<?> parser) {
    for (ScanningParser<?> part : of(parser)) {
      // Each command of a set knows whether any of them has.
      ScanningParser<?> first =
          part instanceof CommandParser<?> set && set.count() > 0 ? set.command(0) : part;
      if (first.has(ScanningParser.OWN_OPTIONS | ScanningParser.AMONG_OPTIONS)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the usage of a parser's first command that has no name. */
  static String unnamed(Parser<?> parser) {
    for (ScanningParser<?> part : of(parser)) {
      for (Manual.Command command : part.manual().commands()) {
        if (command.name().length() == 0) {
          return command.page().usage();
        }
      }
    }
    return "";
  }

  /** Returns how many leading keywords a parser has read of some words, to get a value. */
  @SuppressWarnings("unchecked") // The value is the parser's.
  static int keywords(Parser<?> parser, Object value, List<String> words) {
    int most = 0;
    for (ScanningParser<?> part : of(parser)) {
      List<CommandName> names =
          part instanceof CommandParser<?> set
              ? set.names(((CommandParser<Object>) set).indexOf(value))
              : names(part);
      for (CommandName name : names) {
        most = Math.max(most, name.occursIn(words));
      }
    }
    return most;
  }

  /** Returns the commands of a member that stay in a view, or null if none does. */
  static @Nullable Parser<?> select(Parser<?> member, Selection selection, String owner) {
    if (member instanceof LiveParser<?> live) {
      Parser<?> kept = select(live.base, selection, owner);
      return kept == null ? null : live.around(kept);
    } else if (member instanceof SpecParser<?> spec && selection.needsPages()) {
      return selection.keeps(names(spec), spec.page()) ? spec : null;
    } else if (member instanceof ScanningParser<?> generated) {
      return generated.select(selection, owner);
    }
    // One that was written by hand has no command that could be asked for.
    return selection.keeps(List.of(), owner) ? member : null;
  }

  /** Throws unless the library can look into a parser. */
  public static void requireGenerated(Parser<?> parser) {
    if (!(parser instanceof ScanningParser
        || parser instanceof LiveParser
        || parser instanceof IndexParser)) {
      throw new UnsupportedOperationException("only a generated parser knows its options");
    }
  }

  /** Returns a parser's documentation, or null if it is written by hand. */
  public static @Nullable Manual manual(Parser<?> parser) {
    if (parser instanceof ScanningParser<?> generated) {
      return generated.manual();
    } else if (parser instanceof LiveParser<?> live) {
      return manual(live.base);
    } else if (!(parser instanceof IndexParser)) {
      return null;
    }
    List<Manual.Command> commands = new ArrayList<>();
    for (ScanningParser<?> part : of(parser)) {
      commands.addAll(part.manual().commands());
    }
    return new Manual("", commands, true);
  }
}
