package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.scan.Numbers;
import dev.metasyntax.scan.Words;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A built-in type as one Java type: how it is scanned, converted and written.
 *
 * @param calls has at least {@link Job#SCAN} and {@link Job#CONVERT}
 * @param width for a number, how many bits of integers it takes; of two, the wider takes them all
 * @param description what was expected, where that is not what the type says
 */
public record Codec(
    Class<?> javaClass,
    Map<Job, Call> calls,
    Style style,
    Pick pick,
    int width,
    @Nullable Packing packing,
    @Nullable Message description,
    @Nullable TextShape shape) {
  /** What a call is for. */
  public enum Job {
    /** Returns the end of a token, or a fault. */
    SCAN,
    /** Scans where a token of the same type may follow, which must not be taken for a part. */
    SCAN_TIGHT,
    /** Scans where free text or nothing follows, to which no part of the token must be lost. */
    SCAN_BEFORE_REST,
    /** Returns the end to try after one from which the rest of the spec did not match. */
    NEXT_END,
    /** Returns the value of a token. */
    CONVERT,
    /** Converts an element of an array, where {@code \,} is a comma. */
    CONVERT_ELEMENT,
    /** For {@link BuiltInType.Trait#VERBATIM}: returns zero if the content fits, else a fault. */
    CHECK,
    /** Returns the text of a value; without it, that is {@code String.valueOf}. */
    WRITE
  }

  /** Which method of the runtime's line writer takes a value. */
  public enum Style {
    PLAIN,
    ANY,
    STRING,
    TEXT,
    NUMBER,
    DURATION
  }

  /** Whether a member of this Java type picks this codec where the spec names no type. */
  public enum Pick {
    NEVER,
    ALWAYS,
    /** Version 1.0.0 lacked this Java type, so a custom type that yields it comes first. */
    UNLESS_CUSTOM
  }

  /**
   * A way to scan that keeps what it learns, so that the text is not read twice.
   *
   * @param read returns a token of the class
   * @param end returns the end of that token, or its fault
   * @param value converts that token
   */
  public record Packing(Class<?> tokenClass, Call read, Call readBeforeRest, Call end, Call value) {
    Packing(Class<?> tokenClass, Call read, Call end, Call value) {
      this(tokenClass, read, read, end, value);
    }

    /** Returns the call that reads as one of the jobs that scan does. */
    public Call read(Job job) {
      return job == Job.SCAN_BEFORE_REST ? readBeforeRest : read;
    }
  }

  /** Lets a scan take a comma for its own, as in {@code 09:00:01,250}; see {@link #beforeComma}. */
  static final Operand NO_COMMA_FOLLOWS = new Operand.Named(Numbers.class, "NO_COMMA_FOLLOWS");

  /** How a token is converted to the text as typed. */
  static final Call AS_TYPED = Call.convert(Words.class, "toWord", Operand.Input.SCAN);

  static Codec of(Class<?> javaClass, Call scan, Call convert) {
    return new Codec(javaClass, Map.of(), Style.PLAIN, Pick.NEVER, 0, null, null, null)
        .with(Job.SCAN, scan)
        .with(Job.CONVERT, convert);
  }

  /** Returns a codec whose two methods take the text and positions alone. */
  static Codec of(Class<?> javaClass, Class<?> owner, String scan, String convert) {
    return of(javaClass, Call.scan(owner, scan), Call.convert(owner, convert));
  }

  /** Returns a codec that yields the text as typed. */
  static Codec typed(Call scan) {
    return of(String.class, scan, AS_TYPED)
        .with(Job.CONVERT_ELEMENT, Call.convert(Words.class, "toElement", Operand.Input.SCAN));
  }

  /** Returns the Java type of a value. */
  public TypeName javaType() {
    return TypeName.get(javaClass);
  }

  /** Returns whether there is a call for a job. */
  public boolean has(Job job) {
    return calls.containsKey(job);
  }

  /**
   * Returns the call for a job; a variant of scanning or converting falls back to the usual one.
   */
  public Call call(Job job) {
    Call call = calls.get(job);
    if (call != null) {
      return call;
    }
    return switch (job) {
      case SCAN_TIGHT, SCAN_BEFORE_REST -> call(Job.SCAN);
      case CONVERT_ELEMENT -> call(Job.CONVERT);
      default -> throw new IllegalStateException(javaClass + " has no call to " + job);
    };
  }

  /** Returns the codec for a place where the spec has a comma after the token. */
  Codec beforeComma() {
    UnaryOperator<Call> told = call -> call.replace(NO_COMMA_FOLLOWS, new Operand.Fixed(false));
    Codec codec = this;
    for (Job job : calls.keySet()) {
      codec = job == Job.CONVERT ? codec : codec.with(job, told.apply(call(job)));
    }
    return packing == null
        ? codec
        : codec.packed(
            new Packing(
                packing.tokenClass,
                told.apply(packing.read),
                told.apply(packing.readBeforeRest),
                packing.end,
                packing.value));
  }

  /** Returns a codec that scans as this one does, and yields the text as typed. */
  Codec asTyped() {
    Codec typed = typed(call(Job.SCAN));
    for (Job job : new Job[] {Job.SCAN_TIGHT, Job.SCAN_BEFORE_REST}) {
      typed = has(job) ? typed.with(job, call(job)) : typed;
    }
    return typed.wide(width);
  }

  Codec with(Job job, Call call) {
    Map<Job, Call> more = new EnumMap<>(Job.class);
    more.putAll(calls);
    more.put(job, call);
    return new Codec(
        javaClass,
        Collections.unmodifiableMap(more),
        style,
        pick,
        width,
        packing,
        description,
        shape);
  }

  Codec writtenBy(Class<?> owner, String method) {
    return with(Job.WRITE, Call.of(owner, method, Operand.Input.VALUE));
  }

  Codec styled(Style other) {
    return new Codec(javaClass, calls, other, pick, width, packing, description, shape);
  }

  Codec shaped(TextShape other) {
    return new Codec(javaClass, calls, style, pick, width, packing, description, other);
  }

  Codec picked() {
    return picked(Pick.ALWAYS);
  }

  Codec picked(Pick other) {
    return new Codec(javaClass, calls, style, other, width, packing, description, shape);
  }

  Codec wide(int bits) {
    return new Codec(javaClass, calls, style, pick, bits, packing, description, shape);
  }

  Codec packed(Packing other) {
    return new Codec(javaClass, calls, style, pick, width, other, description, shape);
  }

  Codec describedAs(String code) {
    return new Codec(javaClass, calls, style, pick, width, packing, Message.of(code), shape);
  }
}
