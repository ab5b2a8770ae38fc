package dev.metasyntax.scan.value;

/** The spellings of a slot's name. */
public final class Labels {
  private Labels() {}

  /** Returns {@code max-count} for {@code maxCount}. */
  public static String dashed(String name) {
    StringBuilder out = new StringBuilder();
    boolean camel = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isUpperCase(c) && i > 0) {
        char before = name.charAt(i - 1);
        boolean endsAcronym =
            camel && i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
        if (Character.isLowerCase(before)
            || Character.isDigit(before)
            || (endsAcronym && Character.isLetter(before))) {
          out.append('-');
          camel = true;
        }
      }
      out.append(camel ? Character.toLowerCase(c) : c);
    }
    return out.toString();
  }

  /** Returns what {@code <maxCount>}, {@code --max-count} and {@code MAX_COUNT} have in common. */
  public static String bare(String name) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        out.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return out.toString();
  }
}
