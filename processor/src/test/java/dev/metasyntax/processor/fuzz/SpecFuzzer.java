package dev.metasyntax.processor.fuzz;

import static org.junit.jupiter.api.Assertions.fail;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.metasyntax.processor.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Any parser spec gives a diagnostic on the user's file, or code that compiles without warning. */
public final class SpecFuzzer {
  private static final String VOCABULARY =
      """
      @Metasyntax("<x>,<y>") @TypedAs("x:ge(0)") record Spot(int x, int y) {}
      sealed interface Figure {
        @Metasyntax(value = "$dot [r:number|boolean]", ignoreCase = true) non-sealed interface Dot extends Figure {}
        @Metasyntax("box <corners...>") record Box(List<Spot> corners) implements Figure {}
      }
      @Alias(name = "amount", value = "integer|'all'") @Alias(name = "ids", value = "integer()")
      @Alias(name = "maybe", value = "text|null") @CustomType(name = "sku", pattern = "[A-Z]+")
      @Uses({Spot.class, Figure.class})
      interface Shop {
        enum Level { LOW, VERY_HIGH }
        @CustomType(name = "color", pattern = "#[0-9]")
        static Integer color(String text) { return text.length(); }
        @CustomType(name = "bytes", pattern = "0x.+")
        static byte[] bytes(String text) { return new byte[0]; }
        @CustomType(name = "pair", pattern = ".,.")
        static List<String> pair(String text) { return List.of(text); }
      }
      """
          .replace('\n', ' ');

  private SpecFuzzer() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    Dice dice = Dice.of(data);
    List<String> types = new ArrayList<>();
    do {
      String name = "T" + types.size();
      types.add(
          dice.oneIn(6) ? RandomGrammars.type(dice, name) : new Declarations(dice).type(name));
    } while (data.remainingBytes() > 0 && types.size() < 6);
    check(types);
  }

  /** Checks declarations of one line each, and returns how many of them were accepted. */
  static int check(List<String> types) {
    if (types.isEmpty()) {
      return 0;
    }
    Build build = Build.of(VOCABULARY + "\n" + String.join("\n", types));
    List<String> accepted = new ArrayList<>(types);
    for (Diagnostic<? extends JavaFileObject> diagnostic : build.compilation().diagnostics()) {
      JavaFileObject file = diagnostic.getSource();
      String message = diagnostic.getMessage(Locale.ROOT);
      int line = (int) diagnostic.getLineNumber();
      if (file == null || !file.getName().endsWith("Spec.java") || line < 2) {
        String name = file == null ? "" : file.getName().replaceAll(".*/(T\\d+).*", " $1");
        String culprit =
            types.stream()
                .filter(type -> type.contains(name + " ") || type.contains(name + "("))
                .collect(Collectors.joining("\n"));
        fail("a diagnostic outside the user's types: " + diagnostic + "\n" + culprit);
      } else if (message.contains("Metasyntax failed on this type")) {
        fail(types.get(line - 2) + "\n" + message);
      } else if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        accepted.remove(types.get(line - 2));
      }
    }
    // After an error, javac does not compile what was generated for the other types.
    return accepted.size() == types.size() ? types.size() : check(accepted);
  }
}
