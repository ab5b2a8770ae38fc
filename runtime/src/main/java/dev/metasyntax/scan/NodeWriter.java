package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.DeepStack;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated writer of a type that holds itself, for {@code format}. It decides on
 * brackets, and goes down a chain of left operands in a loop.
 */
public abstract class NodeWriter {
  /** As a level: there is no operand, or no operator, on that side. */
  protected static final int CLOSED = -1;

  private static final int FRAMES_PER_NODE = 8;

  private final int maxDepth;
  private final int callsPerDepth;
  private int calls;

  /** Whether a space parts each sign from its operand, since {@code -1} may be one number. */
  private boolean spacesSigns;

  /** The level of the operator that comes after the node being written. */
  private int next = CLOSED;

  /**
   * How a subtype binds.
   *
   * @param left its level, if it opens with an operand
   * @param right the lowest level that the operand at its end takes, if it has one
   * @param chains whether an operator of the same level may follow it
   * @param brackets the pair that groups; empty if there is none
   */
  public record Binding(int left, int right, boolean chains, String brackets) {}

  private record Open(Object node, int next, String closer) {}

  /** Creates a writer for a grammar in which so many calls may lie between two nested ones. */
  protected NodeWriter(int maxDepth, int levels) {
    this.maxDepth = maxDepth;
    this.callsPerDepth = levels + 1;
  }

  /** Returns how a node binds. */
  protected abstract Binding bindingOf(Object node);

  /** Returns the left operand of a node that has one. */
  protected Object leftOf(Object node) {
    throw new IllegalStateException();
  }

  /** Writes all of a node but its left operand. */
  protected abstract void writeNode(Object node, LineWriter out);

  /**
   * Writes a whole tree.
   *
   * @param reserved the words that text must be quoted to be, if there are any
   * @param inValue whether it is the value of an option, which may stand in quotes
   */
  public final void writeTree(
      Object node, LineWriter out, @Nullable Choices reserved, boolean inValue) {
    int start = out.startTree(reserved);
    spacesSigns = out.spellsOut();
    write(node, out, 0, CLOSED);
    out.startTree(null);
    if (inValue && out.pick(3) == 2) {
      String quote = out.since(start).contains("'") ? "\"" : "'";
      out.enclose(start, quote, quote);
    }
  }

  /** Writes a node that stands between keywords, and so may be any expression. */
  protected final void writeInner(Object node, LineWriter out) {
    write(node, out, 0, CLOSED);
  }

  /** Writes the operand at the end of a node, which takes operators from some level up. */
  protected final void writeRight(Object node, LineWriter out, int level) {
    if (spacesSigns) {
      out.gap();
    }
    write(node, out, level, next);
  }

  /**
   * Like {@link #writeRight}, after no sign, where {@code a -b} would read as a difference.
   *
   * @param signs the punctuation that the grammar's keywords start with
   */
  protected final void writeAdjacent(
      Object node, LineWriter out, int level, Operators operators, String signs) {
    int start = out.startWord();
    writeRight(node, out, level);
    String brackets = bindingOf(node).brackets;
    if (!brackets.isEmpty() && operators.opens(out.since(start), signs)) {
      out.enclose(start, brackets.substring(0, 1), brackets.substring(1));
    }
  }

  private void write(Object root, LineWriter out, int level, int following) {
    long most = Math.min((maxDepth + 2L) * callsPerDepth, DeepStack.MOST_FRAMES / FRAMES_PER_NODE);
    if (++calls > most) {
      throw new IllegalArgumentException(
          "cannot format the value: it nests deeper than " + maxDepth);
    } else if (calls * FRAMES_PER_NODE > DeepStack.FREE_FRAMES && !DeepStack.isInUse()) {
      throw new DeepStack.Needed(DeepStack.MOST_FRAMES);
    }
    int outside = next;
    List<Open> chain = openChain(root, out, level, following);
    for (int i = chain.size() - 1; i >= 0; i--) {
      Open open = chain.get(i);
      next = open.next;
      writeNode(open.node, out);
      out.endNode();
      if (!open.closer.isEmpty()) {
        out.separator(1, open.closer);
      }
    }
    next = outside;
    calls--;
  }

  /** Goes down to the leftmost operand, and writes each bracket that opens on the way. */
  private List<Open> openChain(Object root, LineWriter out, int level, int following) {
    List<Open> chain = new ArrayList<>(1);
    int least = level;
    int after = following;
    for (Object node = root; ; node = leftOf(node)) {
      Binding binding = bindingOf(node);
      boolean needed =
          (binding.left != CLOSED && binding.left < least)
              || (binding.right != CLOSED && after >= binding.right)
              || (after == binding.left && !binding.chains);
      if (needed && binding.brackets.isEmpty()) {
        throw new IllegalArgumentException(
            "cannot format the value: it needs brackets, and its grammar has none");
      }
      // Brackets also keep a sign from joining its operand, as in -(1).
      boolean grouped = needed || (!binding.brackets.isEmpty() && out.pick(3) == 2);
      if (grouped) {
        out.keyword(binding.brackets.substring(0, 1));
        least = 0;
        after = CLOSED;
      }
      out.node(node.getClass());
      chain.add(new Open(node, after, grouped ? binding.brackets.substring(1) : ""));
      if (binding.left == CLOSED) {
        return chain;
      }
      after = binding.left;
    }
  }
}
