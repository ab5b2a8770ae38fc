package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Turns words of a spec into Java names. */
public final class Spelling {
  private static final Set<String> TAKEN_BY_OBJECT =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private Spelling() {}

  /** Returns whether a record can have a component of this name. */
  public static boolean isComponentName(String name) {
    return SourceVersion.isIdentifier(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable)
        && !SourceVersion.isKeyword(name)
        && !TAKEN_BY_OBJECT.contains(name);
  }

  /** Returns a component's name for any text: {@code first-name} gives {@code firstName}. */
  public static String component(String text, String fallback) {
    if (isComponentName(text)) {
      return text;
    }
    String name = camel(text);
    if (name.isEmpty()) {
      return fallback;
    }
    if (!Character.isJavaIdentifierStart(name.codePointAt(0))) {
      return fallback + name;
    }
    return isComponentName(name) ? name : name + "Value";
  }

  /** Joins the runs of letters and digits of some text in camel case. */
  public static String camel(String text) {
    StringBuilder name = new StringBuilder();
    for (String word : text.split("[^\\p{L}\\p{Nd}]+", -1)) {
      String plain =
          word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word;
      name.append(name.length() == 0 ? decapitalize(plain) : capitalize(plain));
    }
    return name.toString();
  }

  /** Returns a name with its first letter in upper case. */
  public static String capitalize(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns a name with its first letter in lower case. */
  public static String decapitalize(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns a constant's name: {@code dryRun} gives {@code DRY_RUN}. */
  public static String constant(String name) {
    String upper =
        name.replaceAll("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
    // In a script without capitals, a variable of the same name would hide the constant.
    return upper.equals(name) && name.matches("\\p{Lo}.*") ? "OF_" + name : upper;
  }

  /** Returns the name of a nested type that differs from all round it and from its siblings. */
  public static ClassName nested(ClassName owner, String name, Set<ClassName> taken) {
    String base = capitalize(name);
    // Only an upper-case start keeps a type clear of words such as "record", and of variables.
    base = Character.isUpperCase(base.charAt(0)) ? base : "Of" + base;
    // A record's constructor names its validator, which a nested type must not hide.
    String validator = owner.topLevelClassName().simpleName().replaceFirst("Record$", "Validator");
    base = owner.simpleNames().contains(base) || base.equals(validator) ? base + "Value" : base;
    String simple = base;
    for (int n = 2;
        owner.simpleNames().contains(simple) || !taken.add(owner.nestedClass(simple));
        n++) {
      simple = base + n;
    }
    return owner.nestedClass(simple);
  }

  /** Returns whether Java reserves a word. */
  public static boolean isKeyword(String word) {
    return SourceVersion.isKeyword(word);
  }

  /** Returns whether a word can name a member or a type. */
  public static boolean isName(String word) {
    return SourceVersion.isName(word);
  }
}
