package dev.metasyntax.scan;

import dev.metasyntax.Parser;
import dev.metasyntax.scan.commands.Selection;
import java.util.Arrays;

/** Some commands of an index, as an index that knows no others. */
final class IndexView extends IndexParser {
  private static final long serialVersionUID = 1L;

  private final IndexParser whole;

  @SuppressWarnings("serial") // Every generated parser is serializable.
  private final Parser<?>[] members;

  /** For each member, its place in the whole. */
  private final int[] places;

  IndexView(IndexParser whole, Selection selection) {
    Parser<?>[] all = whole.members();
    Parser<?>[] kept = new Parser<?>[all.length];
    this.whole = whole;
    this.places = new int[all.length];
    int count = 0;
    for (int i = 0; i < all.length; i++) {
      Parser<?> member = Parts.select(all[i], selection, whole.nameOf(i));
      if (member != null) {
        places[count] = i;
        kept[count++] = member;
      }
    }
    selection.requireAllUsed();
    this.members = Arrays.copyOf(kept, count);
  }

  @Override
  protected Parser<?>[] members() {
    return members;
  }

  @Override
  protected String nameOf(int member) {
    return whole.nameOf(places[member]);
  }

  @Override
  protected Class<?> typeOf(int member) {
    return whole.typeOf(places[member]);
  }
}
