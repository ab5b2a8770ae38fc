package dev.metasyntax.scan;

import dev.metasyntax.ParseError;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.scan.commands.Router;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.options.OptionWords;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Settles which member of an index gets a line that several match: the one with more leading
 * keywords. So {@code warp delete <name>} gets {@code warp delete spawn} from {@code warp <name>
 * <to>}, whichever of them is asked first.
 */
final class IndexRoutes {
  /** The errors that say that the words did match, or could have. */
  private static final List<String> REFUSALS =
      List.of(
          "input.rule-broken",
          "input.refused",
          "input.inconsistent",
          "input.duplicate-key",
          "input.too-many-ways");

  private final Parser<?>[] members;
  private final Router router;

  /** For each route, its member and how many keywords it has. */
  private final List<int[]> routes = new ArrayList<>();

  IndexRoutes(Parser<?>[] members) {
    this.members = members;
    List<String> runs = new ArrayList<>();
    for (int member = 0; member < members.length; member++) {
      for (CommandName name : Parts.names(members[member])) {
        StringJoiner spellings = new StringJoiner("|");
        for (List<String> words : name.spellings(name.length())) {
          spellings.add(Router.escape(String.join(" ", words)));
        }
        runs.add(spellings.toString());
        routes.add(new int[] {member, name.length()});
      }
    }
    this.router = new Router(runs.toArray(new String[0]), "", true, Scan.TOLERANT);
  }

  /** Returns whether a line may have the keywords of any other member than one. */
  boolean isContested(int member, String line) {
    for (int route : router.find(line, 0)) {
      if (routes.get(route)[0] != member && (routes.get(route)[1] > 0 || line.contains("--"))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the result of the member that beats the first one that has matched, if any does. */
  @Nullable Result<?> better(
      int first, Object value, String line, String @Nullable [] args, List<String> builtIns) {
    if (!isContested(first, line)) {
      return null;
    }
    List<String> words = router.words(line);
    List<String> typed = args == null ? words : List.of(args);
    int dashes = typed.indexOf("--");
    List<String> beforeDashes = dashes < 0 ? typed : typed.subList(0, dashes);
    List<String> early = dashes < 0 ? words : router.words(String.join(" ", beforeDashes));
    int most = rank(first, value, words, early);
    // A member without options is told that the -- is no word of its own.
    List<String> known = most < 0 && builtIns.isEmpty() ? ArgumentList.AMONG_OPTIONS : builtIns;
    boolean tookOption =
        args != null && hasOption(beforeDashes) && !Parts.hasOptions(members[first]);
    Result<?> best = null;
    BitSet asked = new BitSet();
    asked.set(first);
    for (int route : router.find(line, 0)) {
      int member = routes.get(route)[0];
      if (routes.get(route)[1] > most && !asked.get(member)) {
        asked.set(member);
        Result<?> result =
            args == null ? members[member].tryParse(line) : members[member].tryParse(args, known);
        int keywords;
        if (result instanceof Result.Failure<?> failure) {
          boolean claims =
              isRefusal(failure.error())
                  || (tookOption
                      && isAboutOption(failure.error(), line)
                      && Parts.hasOptions(members[member]));
          keywords = claims && routes.get(route)[1] <= early.size() ? routes.get(route)[1] : most;
        } else {
          keywords = rank(member, result.orElseThrow(), words, early);
        }
        best = keywords > most ? result : best;
        most = Math.max(most, keywords);
      }
    }
    return best;
  }

  /**
   * Returns how many keywords a member has read, or -1 if one stood after {@code --}: there, a slot
   * comes first.
   *
   * @param early the words before any {@code --}
   */
  private int rank(int member, Object value, List<String> words, List<String> early) {
    int keywords = Parts.keywords(members[member], value, words);
    return early.size() < words.size() && Parts.keywords(members[member], value, early) < keywords
        ? -1
        : keywords;
  }

  /** Returns whether an error is one that an option in the place of a value would give. */
  private static boolean isAboutOption(ParseError error, String line) {
    return error.code().startsWith("option.") || error.offset() >= line.length();
  }

  private static boolean hasOption(List<String> args) {
    for (String word : args) {
      if (OptionWords.isOption(word, 0, Scan.TOLERANT)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRefusal(ParseError error) {
    return REFUSALS.contains(error.code());
  }

  /** Returns the error that says most about a line that no member takes, if there is any. */
  @Nullable ParseError mostUseful(Map<Parser<?>, ParseError> errors, String line) {
    int[] keywords = new int[members.length];
    for (int route : router.find(line, 0)) {
      int member = routes.get(route)[0];
      keywords[member] = Math.max(keywords[member], routes.get(route)[1]);
    }
    ParseError best = null;
    int most = 0;
    for (int member = 0; member < members.length; member++) {
      ParseError error = errors.get(members[member]);
      if (error != null && (best == null || isMoreUseful(error, best, keywords[member] - most))) {
        best = error;
        most = keywords[member];
      }
    }
    return best;
  }

  /** The lead is how many more of the line's keywords the error's member has than the rival's. */
  private static boolean isMoreUseful(ParseError error, ParseError rival, int lead) {
    if (lead != 0 && isRefusal(lead > 0 ? error : rival)) {
      return lead > 0;
    } else if (error.offset() != rival.offset()) {
      return error.offset() > rival.offset();
    }
    boolean corrects = error.correction().isPresent();
    return corrects == rival.correction().isPresent() ? lead > 0 : corrects;
  }
}
