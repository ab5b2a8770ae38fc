package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.common.model.Constants;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pass that decides how each token is read, and where it stops, from what may follow it. */
public final class Delimiters {
  private static final List<String> CLOCK_TIMES =
      List.of("10:30", "10:30:15", "10:30:15.250", "10:30:15,250", "10:30:15Z", "10:30:15+01:00");

  private final SlotPlaces places;
  private final boolean partial;
  private final boolean dashesAreKeyword;

  Delimiters(SlotPlaces places, boolean partial, boolean dashesAreKeyword) {
    this.places = places;
    this.partial = partial;
    this.dashesAreKeyword = dashesAreKeyword;
  }

  void run(MatchProgram program) {
    for (Instruction instruction : program.instructions()) {
      if (instruction instanceof Instruction.Keyword keyword) {
        keyword.prefix = Follower.of(keyword).stream().noneMatch(Follower::startsWord);
      } else if (instruction instanceof Instruction.Token read) {
        Reading.Border border =
            mayStartWord(read.slot, read.token) ? Reading.Border.STOP : Reading.Border.NONE;
        read.reading = reading(program, read, read.slot, read.token, border);
      } else if (instruction instanceof Instruction.Loop loop) {
        Reading.Border border = elementBorder(Follower.of(loop));
        loop.readings =
            loop.element.tokens().stream()
                .map(
                    token ->
                        reading(
                            program,
                            loop,
                            loop.slot,
                            token,
                            mayStartWord(loop.slot, token) ? Reading.Border.STOP : border))
                .toList();
      }
    }
  }

  private Reading reading(
      MatchProgram program,
      Instruction.Link link,
      Part.Slot slot,
      Union.Token token,
      Reading.Border border) {
    List<Follower> followers = Follower.of(link);
    boolean inRounds = places.isBetweenCommas(slot);
    boolean spansWords = token.spansWords();
    TextShape shape = token.reader().shape();
    List<Stops.Keyword> separators = places.separators(slot, spansWords);
    // What it gives back to does not stop it.
    boolean passesKeywords =
        shape != null && shape.untilLast() && link instanceof Instruction.Token;
    Stops stops =
        new Stops(
            !spansWords,
            inRounds || (link instanceof Instruction.Loop loop && loop.array),
            Stream.concat(
                    separators.stream(),
                    keywords(followers, spansWords).stream()
                        .filter(next -> !(inRounds && ",".equals(next.text())))
                        .filter(next -> !passesKeywords || "\t".equals(next.text()))
                        .filter(
                            next ->
                                separators.stream()
                                    .noneMatch(
                                        by ->
                                            Objects.equals(by.text(), next.text())
                                                && by.spaceBefore() == next.spaceBefore())))
                .distinct()
                .toList(),
            shape != null && shape.escapable(),
            spansWords && followers.stream().anyMatch(Follower::isEnd));
    Reader.BuiltIn builtIn = token.reader() instanceof Reader.BuiltIn reader ? reader : null;
    return new Reading(
        slot,
        stops.atComma() || followers.stream().anyMatch(Delimiters::opensWithComma)
            ? token.beforeComma()
            : token,
        link instanceof Instruction.Token read ? read.only : null,
        builtIn == null ? Codec.Job.SCAN : job(slot, builtIn, followers),
        stops,
        border,
        builtIn != null && leavesBrokenWord(slot, builtIn, link, followers),
        dashesAreKeyword && !program.isValue() && !(token.reader() instanceof Reader.Literals),
        Reading.InNode.NONE);
  }

  private static boolean opensWithComma(Follower next) {
    return next.words().stream().anyMatch(word -> word != null && word.startsWith(","));
  }

  /** Returns the keywords that end a token: the glued ones or, if it spans words, all. */
  public static List<Stops.Keyword> keywords(List<Follower> followers, boolean spansWords) {
    Set<Stops.Keyword> keywords = new LinkedHashSet<>();
    for (Follower next : followers) {
      List<@Nullable String> words =
          next.words().stream().filter(text -> spansWords || !next.needsSpace(text)).toList();
      // At the end of a partial match a keyword needs no space after it, but is still a whole word.
      boolean endsWord = !words.isEmpty() && endsWord(next.instruction());
      for (String text : words) {
        boolean passable =
            spansWords
                && (endsWord || next.lenient() || startsLastPunctuation(next.instruction()))
                && (text == null || !text.contains("\t"));
        keywords.add(
            new Stops.Keyword(
                text,
                next.needsSpace(text),
                next.needsSpace(text) && endsWord,
                Follower.anyCase(next.instruction()),
                passable));
      }
    }
    return List.copyOf(keywords);
  }

  private static boolean endsWord(Instruction instruction) {
    return instruction instanceof Instruction.Take take
        && Follower.of(take).stream().allMatch(Follower::startsWord);
  }

  /** Returns whether a run of punctuation with a space after it starts here, as in {@code ')':}. */
  private static boolean startsLastPunctuation(Instruction first) {
    Instruction last = first;
    while (last instanceof Instruction.Keyword keyword
        && Openers.isPunctuation(keyword.text)
        && !"\t".equals(keyword.text)) {
      if (endsWord(keyword)) {
        return true;
      }
      last = keyword.next;
    }
    return false;
  }

  /**
   * A loop gives each word to the first alternative that reads all of it, where that can be told.
   */
  private static Reading.Border elementBorder(List<Follower> followers) {
    if (followers.stream().anyMatch(next -> !next.startsWord() && next.words().isEmpty())) {
      return Reading.Border.NONE;
    }
    return followers.stream()
            .anyMatch(
                next ->
                    !next.spaced() && (next.isEnd() || (next.loose() && next.words().isEmpty())))
        ? Reading.Border.WORD_EDGE
        : Reading.Border.STOP;
  }

  /** A partial match may end after the dash of {@code -x}, which is then not {@code null('-')}. */
  private boolean mayStartWord(Part.Slot slot, Union.Token token) {
    return partial
        && token.isAbsence()
        && !List.of("null", "undefined").contains(((Reader.Literals) token.reader()).words().get(0))
        && slot.isFormless();
  }

  /** A plain {@code duration} outside any group keeps its released reading, and takes the unit. */
  private boolean leavesBrokenWord(
      Part.Slot slot, Reader.BuiltIn reader, Instruction.Link link, List<Follower> followers) {
    return reader.has(BuiltInType.Trait.SPACED_UNIT)
        && (reader.has(BuiltInType.Trait.YIELDS_TO_MEMBER)
            || reader.hasArguments()
            || places.isNested(slot))
        && followers.stream()
            .anyMatch(next -> link instanceof Instruction.Loop || (next.spaced() && !next.isEnd()))
        && followers.stream().allMatch(next -> next.spaced() || !next.words().isEmpty());
  }

  private Codec.Job job(Part.Slot slot, Reader.BuiltIn reader, List<Follower> followers) {
    if (reader.codec().has(Codec.Job.SCAN_TIGHT)
        && (slot.repeats() || followers.stream().anyMatch(next -> next.mayBe(reader.type())))) {
      return Codec.Job.SCAN_TIGHT;
    }
    return reader.codec().has(Codec.Job.SCAN_BEFORE_REST) && losesTime(followers)
        ? Codec.Job.SCAN_BEFORE_REST
        : Codec.Job.SCAN;
  }

  /** Returns whether a time after a date would go to free text, for want of its own slot. */
  private boolean losesTime(List<Follower> followers) {
    for (Follower next : followers) {
      if (next.mayBe(Union.Token::spansWords) || next.isRemainder()) {
        return true;
      } else if (next.instruction() instanceof Instruction.Token read && takesTime(read.token)) {
        return false;
      } else if (next.instruction() instanceof Instruction.End end
          && end.ending == Instruction.Ending.VALUE) {
        return places.hasFreeText();
      }
    }
    return false;
  }

  private static boolean takesTime(Union.Token token) {
    if (token.reader() instanceof Reader.Custom custom) {
      return CLOCK_TIMES.stream().anyMatch(Pattern.compile(custom.pattern()).asMatchPredicate());
    }
    return token.reader() instanceof Reader.BuiltIn builtIn
        && (builtIn.has(BuiltInType.Trait.ANY_WORD) || token.is(BuiltInType.DATE))
        && CLOCK_TIMES.stream().anyMatch(time -> Constants.check(builtIn, time) == 0);
  }
}
