package dev.metasyntax.processor.common.model;

import static dev.metasyntax.processor.common.model.Codec.NO_COMMA_FOLLOWS;
import static dev.metasyntax.processor.common.model.Operand.Input.LIMIT;
import static dev.metasyntax.processor.common.model.Operand.Input.TOKEN;

import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.BuiltInType.Trait;
import dev.metasyntax.processor.common.model.Codec.Job;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.scan.Dates;
import dev.metasyntax.scan.Durations;
import dev.metasyntax.scan.time.Epochs;
import dev.metasyntax.scan.time.IsoDates;
import dev.metasyntax.scan.time.TimeToken;
import dev.metasyntax.scan.value.Echo;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;

/** The built-in types for dates, times and durations. */
final class TimeTypes {
  static final TypeDefinition DATE =
      TypeDefinition.of(
              "type.date",
              instant(
                  Instant.class, "scanInstant", "scanSpacedInstant", "toInstant", "readInstant"),
              instant(
                  OffsetDateTime.class, "scanOffset", "scanSpacedOffset", "toOffset", "readOffset"),
              instant(ZonedDateTime.class, "scanZoned", "scanSpacedZoned", "toZoned", "readZoned"),
              Codec.of(LocalDate.class, Dates.class, "scanLocalDate", "toLocalDate").picked(),
              Codec.of(
                      LocalDateTime.class,
                      Call.scan(Dates.class, "scanLocalDateTime", LIMIT, NO_COMMA_FOLLOWS),
                      Call.convert(Dates.class, "toLocalDateTime"))
                  .with(
                      Job.SCAN_BEFORE_REST, spaced("scanSpacedLocalDateTime").and(NO_COMMA_FOLLOWS))
                  .packed(
                      packing(
                          LocalDateTime.class,
                          Call.scan(IsoDates.class, "readLocal", LIMIT, NO_COMMA_FOLLOWS),
                          Call.scan(IsoDates.class, "readSpacedLocal", LIMIT, NO_COMMA_FOLLOWS)))
                  .picked(),
              Codec.typed(Call.scan(Dates.class, "scanAny", NO_COMMA_FOLLOWS))
                  .with(Job.SCAN_BEFORE_REST, spaced("scanSpacedAny").and(NO_COMMA_FOLLOWS)),
              Codec.of(
                      LocalTime.class,
                      Call.scan(Dates.class, "scanLocalTime", NO_COMMA_FOLLOWS),
                      Call.convert(Dates.class, "toLocalTime"))
                  .describedAs("type.time")
                  .picked(Codec.Pick.UNLESS_CUSTOM))
          .with(Trait.BYTEWISE)
          .taking(
              "date('MMM d HH:mm', year=2026, zone='UTC')",
              DateArguments::define,
              Parameters.FIRST,
              "zone",
              "year");

  static final TypeDefinition EPOCH_SECONDS =
      epoch("type.epoch-seconds", "scanSeconds", "toSeconds", "writeSeconds");

  static final TypeDefinition EPOCH_MILLIS =
      epoch("type.epoch-millis", "scanMillis", "toMillis", "writeMillis");

  static final TypeDefinition DURATION =
      TypeDefinition.of(Message.of("type.duration"), durations())
          .with(Trait.CONVERGES, Trait.SPACED_UNIT)
          .taking("duration(unit='s')", TimeTypes::withUnit, "unit");

  private TimeTypes() {}

  private static Codec instant(
      Class<?> javaClass, String scan, String spaced, String convert, String read) {
    Operand needsT = new Operand.Named(IsoDates.class, "NEEDS_T");
    return Codec.of(javaClass, Dates.class, scan, convert)
        .with(Job.SCAN_BEFORE_REST, spaced(spaced))
        .packed(
            packing(
                javaClass,
                Call.scan(IsoDates.class, read, needsT),
                Call.scan(IsoDates.class, read, LIMIT)))
        .picked();
  }

  /** Returns the way to keep a date's fields in a {@link TimeToken} until it is converted. */
  static Codec.Packing packing(Class<?> javaClass, Call read, Call readBeforeRest) {
    Call value = Call.on(TOKEN, "to" + javaClass.getSimpleName());
    return new Codec.Packing(TimeToken.class, read, readBeforeRest, Call.on(TOKEN, "end"), value);
  }

  private static Call spaced(String scan) {
    return Call.scan(Dates.class, scan, LIMIT);
  }

  private static TypeDefinition epoch(String code, String scan, String convert, String write) {
    return TypeDefinition.of(
            code,
            Codec.of(Instant.class, Epochs.class, scan, convert).writtenBy(Epochs.class, write))
        .with(Trait.YIELDS_TO_MEMBER, Trait.BYTEWISE);
  }

  private static TypeDefinition withUnit(Parameters.Given given) throws BadArgument {
    TypeArgument unit = Objects.requireNonNull(given.text("unit"));
    if (unit.text().equals("required")) {
      return TypeDefinition.of(
          Message.of("type.duration"),
          durations(new Operand.Named(Durations.class, "UNIT_REQUIRED")));
    } else if (Durations.unitNamed(unit.text()) == 0) {
      throw new BadArgument(
          unit.valueSpan(), TypeFault.UNKNOWN_UNIT.message(Echo.quote(unit.text())));
    }
    return TypeDefinition.of(
        Message.of("type.duration-in", unit.text()),
        durations(new Operand.Fixed(Durations.unitNamed(unit.text()))));
  }

  /** Takes the unit of a bare number, unless that is the usual one. */
  private static List<Codec> durations(Operand... unit) {
    return List.of(
        duration(Duration.class, "scan", "scanTight", "toDuration", unit)
            .styled(Codec.Style.DURATION)
            .picked(),
        duration(long.class, "scanMillis", "scanTightMillis", "toMillis", unit)
            .writtenBy(Durations.class, "writeMillis"));
  }

  private static Codec duration(
      Class<?> javaClass, String scan, String tight, String convert, Operand... unit) {
    return Codec.of(
            javaClass,
            Call.scan(Durations.class, scan, LIMIT).and(unit),
            Call.convert(Durations.class, convert, unit))
        .with(Job.SCAN_TIGHT, Call.scan(Durations.class, tight, LIMIT).and(unit));
  }
}
