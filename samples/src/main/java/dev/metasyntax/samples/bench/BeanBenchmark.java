package dev.metasyntax.samples.bench;

import dev.metasyntax.samples.bench.peers.Account;
import dev.metasyntax.samples.bench.peers.AccountValidator;
import jakarta.validation.Validation;
import java.util.Collection;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** A valid bean with five rules. Every contender returns its violations. */
public class BeanBenchmark extends Measured {
  private static final Logger HIBERNATE_LOG = Logger.getLogger("org.hibernate.validator");

  static {
    HIBERNATE_LOG.setLevel(Level.WARNING);
  }

  private static final AccountValidator VALIDATOR = new AccountValidator();
  private static final io.avaje.validation.Validator AVAJE =
      io.avaje.validation.Validator.builder().build();
  private static final jakarta.validation.Validator HIBERNATE =
      Validation.buildDefaultValidatorFactory().getValidator();

  private final Account[] accounts = Inputs.accounts();

  @Override
  void check() {
    agree(
        always(0),
        () -> metasyntax().size(),
        () -> hand().size(),
        () -> avaje().size(),
        () -> hibernate().size());
    // Each breaks one rule, which shows that every contender applies all five.
    List<Account> broken =
        List.of(
            new Account(" ", 30, 1, 5),
            new Account("x".repeat(41), 30, 1, 5),
            new Account("x", 17, 1, 5),
            new Account("x", 30, 1, 11),
            new Account("x", 30, 0, 5));
    for (Account account : broken) {
      agree(
          List.of(1),
          () -> VALIDATOR.validate(account).size(),
          () -> violations(account).size(),
          () -> AVAJE.check(account).size(),
          () -> HIBERNATE.validate(account).size());
    }
  }

  @Benchmark
  public Collection<?> metasyntax() {
    return VALIDATOR.validate(accounts[next()]);
  }

  @Benchmark
  public Collection<?> hand() {
    return violations(accounts[next()]);
  }

  @Benchmark
  public Collection<?> avaje() {
    return AVAJE.check(accounts[next()]);
  }

  @Benchmark
  @OneFork
  @Warmup(iterations = 4, time = 1)
  public Collection<?> hibernate() {
    return HIBERNATE.validate(accounts[next()]);
  }

  private static List<String> violations(Account account) {
    List<String> found = List.of();
    found = require(!account.name().isBlank(), "name is blank", found);
    found = require(account.name().length() <= 40, "name is too long", found);
    found = require(account.age() >= 18, "age is below 18", found);
    found = require(account.level() <= 10, "level is above 10", found);
    return require(account.credit() > 0, "credit is not positive", found);
  }

  private static List<String> require(boolean holds, String message, List<String> found) {
    return holds ? found : Stream.concat(found.stream(), Stream.of(message)).toList();
  }
}
