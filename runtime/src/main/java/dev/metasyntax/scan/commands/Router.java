package dev.metasyntax.scan.commands;

import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Memory;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.text.Chars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the commands that a line can be, by its leading words. It is a tree of the words' hashes:
 * a collision only adds a candidate, since each command checks its keywords itself.
 */
public final class Router {
  private final String[] leadingWords;
  private final String placeholder;
  private final boolean anyCase;
  private final Cursor scan;
  private final Node root = new Node(0);

  private static final class Node {
    final int hash;
    final List<Node> children = new ArrayList<>();

    /** The commands whose leading words end here. */
    final BitSet own = new BitSet();

    /** The commands whose leading words end here or go on from here. */
    final BitSet under = new BitSet();

    @Nullable Node[] table = {};

    /** The candidates if the next word is none that is known. */
    int[] settled = {};

    /** The candidates if an option hides the next word. */
    int[] open = {};

    /**
     * The same, with the settled ones first: the candidates if {@code --} stands before that word.
     */
    int[] afterDashes = {};

    Node(int hash) {
      this.hash = hash;
    }
  }

  public Router(String[] leadingWords, String placeholder, boolean anyCase, Cursor scan) {
    this.leadingWords = leadingWords;
    this.placeholder = placeholder;
    this.anyCase = anyCase;
    this.scan = scan;
    for (int command = 0; command < leadingWords.length; command++) {
      for (List<String> run : runs(command)) {
        Node node = root;
        node.under.set(command);
        for (String word : run) {
          node = child(node, hash(word));
          node.under.set(command);
        }
        node.own.set(command);
      }
    }
    settle(root, new BitSet());
  }

  /** Returns words as the constructor takes them. */
  public static String escape(String words) {
    return words.replace("\\", "\\\\").replace("|", "\\|").replace("$", "\\$");
  }

  /** Returns the routes of some commands, which are numbered anew. */
  public Router of(int[] commands) {
    String[] kept = new String[commands.length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = leadingWords[commands[i]];
    }
    return new Router(kept, placeholder, anyCase, scan);
  }

  /** Returns the runs of whole keywords that a command can start with. */
  public List<List<String>> runs(int command) {
    String text = leadingWords[command];
    List<List<String>> runs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '|';
      if (c == '|') {
        runs.add(words(run.toString()));
        run.setLength(0);
      } else if (c == '$') {
        run.append(placeholder);
      } else {
        run.append(c == '\\' ? text.charAt(++i) : c);
      }
    }
    return runs;
  }

  public List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (int at = scan.skipSpaces(text, 0); at < text.length(); ) {
      int end = scan.wordEnd(text, at);
      words.add(text.substring(at, end));
      at = scan.skipSpaces(text, end);
    }
    return words;
  }

  private static Node child(Node parent, int hash) {
    for (Node child : parent.children) {
      if (child.hash == hash) {
        return child;
      }
    }
    Node child = new Node(hash);
    parent.children.add(child);
    return child;
  }

  private static void settle(Node node, BitSet inherited) {
    BitSet settled = (BitSet) inherited.clone();
    settled.or(node.own);
    node.settled = indexes(settled);
    BitSet open = (BitSet) settled.clone();
    open.or(node.under);
    node.open = indexes(open);
    open.andNot(settled);
    node.afterDashes = Arrays.copyOf(node.settled, node.open.length);
    System.arraycopy(indexes(open), 0, node.afterDashes, node.settled.length, open.cardinality());
    node.table = new Node[Integer.highestOneBit(node.children.size()) * 4];
    for (Node child : node.children) {
      int slot = child.hash & (node.table.length - 1);
      while (node.table[slot] != null) {
        slot = (slot + 1) & (node.table.length - 1);
      }
      node.table[slot] = child;
      settle(child, settled);
    }
  }

  private static int[] indexes(BitSet set) {
    int[] indexes = new int[set.cardinality()];
    for (int i = 0, bit = -1; i < indexes.length; i++) {
      bit = set.nextSetBit(bit + 1);
      indexes[i] = bit;
    }
    return indexes;
  }

  private int hash(String word) {
    int hash = 0;
    for (int i = 0; i < word.length(); i++) {
      hash = mix(hash, word.charAt(i));
    }
    return spread(hash);
  }

  private int mix(int hash, char c) {
    // Case is folded per char, which says nothing about a pair of surrogates.
    return 31 * hash + (!anyCase ? c : Character.isSurrogate(c) ? 0 : Chars.fold(c));
  }

  private static int spread(int hash) {
    return (hash * 0x9E3779B9) >>> 8;
  }

  private static @Nullable Node lookUp(Node node, int hash) {
    @Nullable Node[] table = node.table;
    for (int slot = hash & (table.length - 1); ; slot = (slot + 1) & (table.length - 1)) {
      Node child = table[slot];
      if (child == null || child.hash == hash) {
        return child;
      }
    }
  }

  /** Returns the commands that may match from a position inside the text, in their order. */
  public int[] find(String s, int start) {
    return find(s, start, false, null);
  }

  /** Returns the commands that may match all the text, in the order in which to try them. */
  public int[] findWhole(String s, int start, @Nullable ArgumentList args) {
    return find(s, start, true, args);
  }

  private int[] find(String s, int start, boolean whole, @Nullable ArgumentList args) {
    Node node = root;
    int at = start;
    while (node.table.length > 0 && at < s.length()) {
      char c = s.charAt(at);
      if (c == '-' || c == '—') {
        return whole && node.settled.length > 0 && endsOptionsFirst(node, s, at, args)
            ? node.afterDashes
            : node.open;
      }
      int hash = 0;
      int end = at;
      while (end < s.length() && !scan.isSpace(s.charAt(end))) {
        hash = mix(hash, s.charAt(end));
        if (++end - at == Memory.BLOCK) {
          return node.open;
        }
      }
      Node child = end == at ? node : lookUp(node, spread(hash));
      if (child == null) {
        break;
      }
      node = child;
      at = end + 1;
    }
    return node.settled;
  }

  /** Returns whether a {@code --} comes before any word that leads on from a node. */
  private boolean endsOptionsFirst(Node node, String s, int start, @Nullable ArgumentList args) {
    for (int at = s.indexOf("--", start) < 0 ? s.length() : start; at < s.length(); ) {
      Quotes quotes = args == null ? Quotes.at(s, at, scan.strict) : null;
      int closed = quotes == null ? at : quotes.scan(s, at, scan);
      int end = args != null ? args.limit(at) : scan.wordEnd(s, closed < 0 ? s.length() : closed);
      if (end == at + 2 && s.startsWith("--", at)) {
        return true;
      } else if (lookUp(node, hash(s.substring(at, end))) != null) {
        return false;
      }
      at = end + 1;
    }
    return false;
  }

  public int[] all() {
    return root.open;
  }

  /** Returns whether a command starts with a word. */
  public boolean isFirstWord(String word) {
    return root.table.length > 0 && lookUp(root, hash(word)) != null;
  }
}
