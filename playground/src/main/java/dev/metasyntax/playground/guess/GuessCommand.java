package dev.metasyntax.playground.guess;

import dev.metasyntax.Line;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.playground.compile.MemoryCompiler;
import dev.metasyntax.playground.guess.Guesser.Guess;
import dev.metasyntax.playground.io.Input;
import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.io.Terminal;
import dev.metasyntax.playground.io.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Guesses from a sample, checks the guess on all lines, and learns from those that it misses. */
public final class GuessCommand {
  private static final int ROUNDS = 4;
  private static final int MISSES_KEPT = 100;

  private final List<Input> inputs;
  private final Input.Reading reading;
  private final Terminal terminal;

  /** Prepares to guess a spec for some inputs. */
  public GuessCommand(List<Input> inputs, Input.Reading reading, Terminal terminal) {
    this.inputs = inputs.stream().map(Input::kept).toList();
    this.reading = reading;
    this.terminal = terminal;
  }

  /** How a guess does on all lines. */
  private static final class Score {
    private final List<String> missed = new ArrayList<>();
    private long lines;
    private long read;
    private long headings;
    private String firstMiss = "";
  }

  /** Prints the spec, and returns the status. */
  public int run(MemoryCompiler compiler) {
    Sample sample = sample();
    Guesser guesser = new Guesser(compiler, reading.entries());
    Guess guess = guesser.guess(sample);
    Score score = score(guess);
    for (int round = 1; round < ROUNDS && !score.missed.isEmpty(); round++) {
      score.missed.forEach(sample::insist);
      Guess next = guesser.guess(sample);
      if (next.spec().equals(guess.spec())) {
        break;
      }
      guess = next;
      score = score(guess);
    }
    terminal.println(guess.spec());
    report(guess, score);
    return score.read == score.lines ? 0 : 1;
  }

  private Sample sample() {
    Sample sample = new Sample();
    List<String> faults = new ArrayList<>();
    each(
        new AnyLineParser(),
        new Input.Reading(reading.charset(), false),
        (input, line) -> {
          if (!(line.result() instanceof Result.Failure<?> failure)) {
            sample.offer(line.text());
          } else if (faults.isEmpty()) {
            faults.add(input.name() + ": " + failure.error().message());
          }
        });
    if (sample.isEmpty()) {
      String name = inputs.size() == 1 ? inputs.get(0).name() + " has" : "the files have";
      throw new UserError(faults.isEmpty() ? name + " no lines to guess from" : faults.get(0));
    }
    return sample;
  }

  private Score score(Guess guess) {
    Score score = new Score();
    each(
        guess.parser(),
        reading,
        (input, line) -> {
          score.lines++;
          if (!(line.result() instanceof Result.Failure<?> failure)) {
            score.read++;
          } else if (guess.hasHeadings() && (score.lines == 1 || line.number() == 1)) {
            score.headings++;
          } else {
            if (score.firstMiss.isEmpty()) {
              score.firstMiss =
                  input.name() + ", line " + line.number() + ": " + failure.error().message();
            }
            // No spec reads a line that is too long or cannot be decoded.
            if (score.missed.size() < MISSES_KEPT && !failure.error().code().startsWith("line.")) {
              score.missed.add(line.text().lines().findFirst().orElseThrow());
            }
          }
        });
    return score;
  }

  private void each(Parser<?> parser, Input.Reading how, BiConsumer<Input, Line<?>> action) {
    for (Input input : inputs) {
      input.read(parser, how, new Input.Watcher() {}, line -> action.accept(input, line));
    }
  }

  private void report(Guess guess, Score score) {
    terminal.note(
        "It reads " + Shown.number(score.read) + " of " + reading.count(score.lines) + ".");
    if (score.headings > 0) {
      terminal.note(Guesser.HEADINGS);
    }
    if (!score.firstMiss.isEmpty()) {
      terminal.note("The first miss is in " + score.firstMiss);
    }
    guess.notes().forEach(terminal::note);
    if (guess.spec().contains("\t")) {
      terminal.note(
          "The spec holds tabs, which copying may lose. Use spec=$(metasyntax guess ...).");
    }
  }
}
