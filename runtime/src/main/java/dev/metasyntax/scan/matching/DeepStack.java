package dev.metasyntax.scan.matching;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread with a stack of known size. Deep trees and deep data are handled on one, since the
 * caller's stack may be as small as 256 KB.
 */
public final class DeepStack<T> extends Thread {
  /** How many frames a tree may put on any stack. */
  public static final int FREE_FRAMES = 600;

  /** Generous for a frame of the interpreter, which is larger than a compiled one. */
  private static final long FRAME_BYTES = 512;

  /** Keeps a stack within 1 GB, whatever depth a grammar allows. */
  public static final long MOST_FRAMES = (1L << 30) / FRAME_BYTES;

  private final Supplier<T> work;
  private @Nullable T result;
  private @Nullable Throwable thrown;

  /** Unwinds to the point from which the work can start again. */
  public static final class Needed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** How many frames the work may take. */
    public final long frames;

    /** Creates one without a stack trace. */
    public Needed(long frames) {
      super(null, null, false, false);
      this.frames = frames;
    }
  }

  private DeepStack(long frames, Supplier<T> work) {
    super(null, null, "metasyntax-deep", (1 << 20) + Math.min(MOST_FRAMES, frames) * FRAME_BYTES);
    this.work = work;
  }

  /** Returns whether the running thread is one. */
  public static boolean isInUse() {
    return Thread.currentThread() instanceof DeepStack;
  }

  /** Does some work on a new stack, and returns or throws what it does. */
  public static <T> @Nullable T call(long frames, Supplier<T> work) {
    DeepStack<T> thread = new DeepStack<>(frames, work);
    thread.start();
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        // The work shares its state with the caller, who must not go on before it ends.
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (thread.thrown instanceof RuntimeException e) {
      throw e;
    } else if (thread.thrown instanceof Error e) {
      throw e;
    }
    return thread.result;
  }

  @Override
  public void run() {
    try {
      result = work.get();
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
  }
}
