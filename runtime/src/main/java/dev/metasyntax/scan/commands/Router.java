package dev.metasyntax.scan.commands;

import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Memory;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.text.Chars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the commands that a line can be, by its leading words. It is a tree of the words' hashes:
 * a collision only adds a candidate, since each command checks its keywords itself.
 */
public final class Router {
  /**
   * How a command stands to a node: its leading words end on the way there, or go on from there.
   */
  private static final byte SETTLED = 1;

  private static final byte UNDER = 2;

  private static final int[] NONE = {};
  private static final @Nullable Node[] LEAF = {};

  private final String[] leadingWords;
  private final String placeholder;
  private final boolean anyCase;
  private final Cursor scan;
  private final Node root = new Node(0, null);

  /** A word. A program that runs one command pays only for the candidates of that one. */
  private static final class Node {
    final int hash;
    final @Nullable Node parent;

    /** The commands whose leading words end here. */
    int[] own = NONE;

    /** The words that may come next, by their hashes; at most half full. */
    @Nullable Node[] table = LEAF;

    int children;

    /** Made on demand and without a lock: a race only makes them twice. */
    @Nullable Candidates candidates;

    Node(int hash, @Nullable Node parent) {
      this.hash = hash;
      this.parent = parent;
    }
  }

  /**
   * The commands that a line can be, once its words have led to a node.
   *
   * @param settled those if the next word is none that is known
   * @param open those if an option hides the next word
   * @param afterDashes the same with the settled ones first, for a {@code --} before that word
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Candidates(int[] settled, int[] open, int[] afterDashes) {}

  public Router(String[] leadingWords, String placeholder, boolean anyCase, Cursor scan) {
    this.leadingWords = leadingWords;
    this.placeholder = placeholder;
    this.anyCase = anyCase;
    this.scan = scan;
    for (int command = 0; command < leadingWords.length; command++) {
      for (List<String> run : runs(command)) {
        Node node = root;
        for (String word : run) {
          node = child(node, hash(word));
        }
        node.own = Arrays.copyOf(node.own, node.own.length + 1);
        node.own[node.own.length - 1] = command;
      }
    }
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
    Node child = parent.children == 0 ? null : lookUp(parent, hash);
    if (child != null) {
      return child;
    }
    if (2 * ++parent.children > parent.table.length) {
      @Nullable Node[] full = parent.table;
      parent.table = new Node[Math.max(4, 4 * full.length)];
      for (Node earlier : full) {
        if (earlier != null) {
          insert(parent.table, earlier);
        }
      }
    }
    return insert(parent.table, new Node(hash, parent));
  }

  private static Node insert(@Nullable Node[] table, Node child) {
    int slot = child.hash & (table.length - 1);
    while (table[slot] != null) {
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = child;
    return child;
  }

  private Candidates candidates(Node node) {
    Candidates known = node.candidates;
    if (known == null) {
      known = settle(node);
      node.candidates = known;
    }
    return known;
  }

  private Candidates settle(Node node) {
    byte[] kinds = new byte[leadingWords.length];
    markUnder(node, kinds);
    for (Node passed = node; passed != null; passed = passed.parent) {
      for (int command : passed.own) {
        kinds[command] = SETTLED;
      }
    }
    int[] settled = indexes(kinds, SETTLED);
    int[] under = indexes(kinds, UNDER);
    int[] afterDashes = Arrays.copyOf(settled, settled.length + under.length);
    System.arraycopy(under, 0, afterDashes, settled.length, under.length);
    return new Candidates(settled, indexes(kinds, SETTLED | UNDER), afterDashes);
  }

  private static void markUnder(Node node, byte[] kinds) {
    for (int command : node.own) {
      kinds[command] = UNDER;
    }
    for (Node child : node.table) {
      if (child != null) {
        markUnder(child, kinds);
      }
    }
  }

  private static int[] indexes(byte[] kinds, int wanted) {
    int[] found = new int[kinds.length];
    int count = 0;
    for (int i = 0; i < kinds.length; i++) {
      if ((kinds[i] & wanted) != 0) {
        found[count++] = i;
      }
    }
    return Arrays.copyOf(found, count);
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
        Candidates here = candidates(node);
        return whole && here.settled.length > 0 && endsOptionsFirst(node, s, at, args)
            ? here.afterDashes
            : here.open;
      }
      int hash = 0;
      int end = at;
      while (end < s.length() && !scan.isSpace(s.charAt(end))) {
        hash = mix(hash, s.charAt(end));
        if (++end - at == Memory.BLOCK) {
          return candidates(node).open;
        }
      }
      Node child = end == at ? node : lookUp(node, spread(hash));
      if (child == null) {
        break;
      }
      node = child;
      at = end + 1;
    }
    return candidates(node).settled;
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
    return candidates(root).open;
  }

  /** Returns whether a command starts with a word. */
  public boolean isFirstWord(String word) {
    return root.table.length > 0 && lookUp(root, hash(word)) != null;
  }
}
