package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Names slots after what their values look like, and what stands beside them. */
final class GuessedNames {
  private static final String METHODS = "GET|POST|PUT|DELETE|HEAD|PATCH|OPTIONS";
  private static final Pattern METHOD = Pattern.compile(METHODS);
  private static final Pattern REQUEST = Pattern.compile("(?:" + METHODS + ") .*");
  private static final Pattern STATUS = Pattern.compile("[1-5]\\d\\d");
  private static final Pattern FILE = Pattern.compile(".+\\.(?:py|go|java|kt|c|cc|cpp|rs|js|rb)");
  private static final Pattern PATH = Pattern.compile("/.*");
  private static final Pattern URL = Pattern.compile("\\w+://.*");
  private static final Pattern EMAIL = Pattern.compile("\\S+@\\S+\\.\\S+");
  private static final Pattern ZONE = Pattern.compile("[A-Z]{1,3}[SD]T");

  /** What a record's component cannot be called, besides Java's keywords. */
  private static final Set<String> TAKEN =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private final List<Slot> slots;
  private final List<String> names = new ArrayList<>();

  private GuessedNames(List<Slot> slots) {
    this.slots = slots;
  }

  /** Returns a different name for each slot. */
  static List<String> of(List<Slot> slots) {
    GuessedNames naming = new GuessedNames(slots);
    for (Slot slot : slots) {
      String own = javaName(slot.name());
      naming.names.add(own.isEmpty() ? naming.fitting(slot) : own);
    }
    List<String> unique = new ArrayList<>();
    for (String name : naming.names) {
      String free = name;
      for (int n = 2; unique.contains(free) || (n > 2 && naming.names.contains(free)); n++) {
        free = name + n;
      }
      unique.add(free);
    }
    return unique;
  }

  static boolean isStatus(Slot slot) {
    return Evidence.all(slot.values(), STATUS);
  }

  static boolean isMethod(List<String> words) {
    return Evidence.most(words, METHOD);
  }

  /** Makes {@code userId} of {@code user_id}, {@code User ID} and {@code user.id}. */
  private static String javaName(String key) {
    StringBuilder name = new StringBuilder();
    for (String word : key.split("[^\\p{L}\\d]+", -1)) {
      if (!word.isEmpty()) {
        String plain =
            word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word;
        char first = plain.charAt(0);
        name.append(name.isEmpty() ? Character.toLowerCase(first) : Character.toUpperCase(first));
        name.append(plain, 1, plain.length());
      }
    }
    String text = name.toString();
    if (!SourceVersion.isIdentifier(text)) {
      return "";
    }
    return SourceVersion.isKeyword(text) || TAKEN.contains(text) ? text + "Value" : text;
  }

  private String fitting(Slot slot) {
    return switch (slot.kind()) {
      case TIME -> slot.type().matches("date\\([^Hh]*\\)") ? "day" : "time";
      case LEVEL -> "level";
      case MESSAGE -> "message";
      case PAIRS -> "fields";
      case NUMBER -> number(slot);
      case TYPED -> typed(slot.type().substring(slot.type().lastIndexOf('|') + 1));
      case QUOTED -> quoted(slot);
      case ENCLOSED -> hasLevel() && !names.contains("thread") ? "thread" : "tag";
      case WORD -> word(slot);
    };
  }

  private String previous() {
    return names.isEmpty() ? "" : names.get(names.size() - 1);
  }

  private boolean isNext(Kind kind) {
    return names.size() + 1 < slots.size() && slots.get(names.size() + 1).kind() == kind;
  }

  private boolean hasLevel() {
    return slots.stream().anyMatch(slot -> slot.kind() == Kind.LEVEL && slot.name().isEmpty());
  }

  private String number(Slot slot) {
    if (isStatus(slot) && (names.contains("request") || names.contains("method"))) {
      return names.contains("status") ? "bytes" : "status";
    }
    boolean isId =
        hasLevel()
            && slot.type().equals("integer")
            && !names.contains("logger")
            && slots.get(slots.size() - 1).kind() == Kind.MESSAGE;
    return switch (previous()) {
      case "status" -> slot.type().endsWith("integer") ? "bytes" : "number";
      case "file", "logger" -> "line";
      case "pid" -> "tid";
      default -> isId ? "pid" : "number";
    };
  }

  private static String typed(String type) {
    return switch (type) {
      case "ip", "socketAddress" -> "address";
      case "cidr" -> "network";
      case "uuid" -> "id";
      case "macAddress" -> "mac";
      case "byteSize" -> "size";
      case "boolean" -> "flag";
      default -> type;
    };
  }

  private String quoted(Slot slot) {
    if (Evidence.most(slot.values(), REQUEST)) {
      return "request";
    }
    return switch (previous()) {
      case "bytes" -> "referrer";
      case "referrer" -> "agent";
      default -> "text";
    };
  }

  private String word(Slot slot) {
    List<String> values = slot.values();
    if (isMethod(values)) {
      return "method";
    } else if (Evidence.most(values, PATH)) {
      return "path";
    } else if (Evidence.most(values, URL)) {
      return "url";
    } else if (Evidence.most(values, EMAIL)) {
      return "email";
    } else if (Evidence.most(values, FILE)) {
      return "file";
    } else if (previous().equals("time") && Evidence.all(values, ZONE)) {
      return "zone";
    } else if (slot.type().startsWith("null") && !names.contains("time")) {
      return isNext(Kind.TIME) ? "user" : "identity";
    }
    return byPlace(slot);
  }

  private String byPlace(Slot slot) {
    int index = names.size();
    boolean isLast = index == slots.size() - 1;
    if (hasLevel() && !isNext(Kind.TIME)) {
      boolean spaced = slot.values().stream().anyMatch(value -> value.contains(" "));
      return isLast || (spaced && !names.contains("message")) ? "message" : "logger";
    }
    if (previous().equals("host")) {
      return "program";
    }
    boolean beforeProgram =
        !isLast
            && (slots.get(index + 1).name().equals("program")
                || (isNext(Kind.WORD)
                    && index + 3 == slots.size()
                    && slots.get(index + 2).kind() == Kind.MESSAGE));
    if (previous().equals("time") && beforeProgram) {
      return "host";
    }
    return isNext(Kind.MESSAGE) && Evidence.all(slot.values(), FreeText.VERB) ? "action" : "name";
  }
}
