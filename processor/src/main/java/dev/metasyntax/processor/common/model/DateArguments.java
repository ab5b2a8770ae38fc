package dev.metasyntax.processor.common.model;

import static dev.metasyntax.processor.common.model.LayoutSteps.call;
import static dev.metasyntax.processor.common.model.Operand.Input.END;
import static dev.metasyntax.processor.common.model.Operand.Input.LIMIT;
import static dev.metasyntax.processor.common.model.Operand.Input.START;
import static dev.metasyntax.processor.common.model.Operand.Input.TEXT;
import static dev.metasyntax.processor.common.model.Operand.Input.VALUE;

import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.Codec.Job;
import dev.metasyntax.processor.common.model.LayoutLetters.Piece;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.scan.time.Horizon;
import dev.metasyntax.scan.time.IsoDates;
import dev.metasyntax.scan.time.TimeLayout;
import dev.metasyntax.scan.time.Zone;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@code date} is with a layout, a zone or a year. */
final class DateArguments {
  private static final List<Class<?>> INSTANTS =
      List.of(Instant.class, OffsetDateTime.class, ZonedDateTime.class);

  private final TypeArgument layout;
  private final @Nullable TypeArgument year;
  private final @Nullable Operand zone;
  private final List<Piece> pieces;
  private final LayoutFields fields;

  private DateArguments(TypeArgument layout, @Nullable TypeArgument year, @Nullable Operand zone)
      throws BadArgument {
    this.layout = layout;
    this.year = year;
    this.zone = zone;
    this.pieces = LayoutLetters.of(layout);
    this.fields = new LayoutFields(pieces, layout.span());
  }

  static TypeDefinition define(Parameters.Given given) throws BadArgument {
    TypeArgument layout = given.text(Parameters.FIRST);
    TypeArgument zone = given.text("zone");
    TypeArgument year = given.get("year");
    if (layout != null) {
      return new DateArguments(layout, year, zone == null ? null : zone(zone)).withLayout();
    } else if (year != null) {
      throw new BadArgument(year.span(), TypeFault.YEAR_FOR_ISO_DATE.message());
    }
    return zone == null ? TimeTypes.DATE : inZone(zone(zone));
  }

  private static Operand zone(TypeArgument id) throws BadArgument {
    try {
      ZoneId unused = Zone.idOf(id.text());
    } catch (DateTimeException e) {
      String hint =
          Nearest.hint(id.text(), ZoneId.getAvailableZoneIds().stream().sorted().toList());
      throw new BadArgument(
          id.valueSpan(),
          TypeFault.UNKNOWN_ZONE.message(
              Echo.quote(id.text()),
              hint.isEmpty() || id.text().length() < 5
                  ? "; write one such as 'Europe/Paris', 'UTC' or '+02:00'"
                  : hint));
    }
    return new Operand.Shared(
        "zone", Zone.class, Call.of(Zone.class, "of", new Operand.Fixed(id.text())));
  }

  private static TypeDefinition inZone(Operand zone) {
    return TypeDefinition.of(
        Message.of("type.date"),
        INSTANTS.stream()
            .map(
                type ->
                    codec(
                        type,
                        limit ->
                            Call.scan(IsoDates.class, "read", limit, zone, Codec.NO_COMMA_FOLLOWS),
                        true))
            .toList());
  }

  /**
   * Returns the codec of a date that is read into a token.
   *
   * @param read gives the call that reads it up to a limit
   * @param open whether a zone after it is taken, rather than lost to free text
   */
  private static Codec codec(Class<?> javaClass, Function<Operand, Call> read, boolean open) {
    Function<Operand, Call> whole =
        open ? limit -> Call.on(read.apply(limit), "withZoneAfter", limit) : read;
    Call convert = Call.on(whole.apply(END), "to" + javaClass.getSimpleName());
    Codec codec =
        Codec.of(javaClass, Call.on(read.apply(LIMIT), "end"), convert)
            .packed(TimeTypes.packing(javaClass, read.apply(LIMIT), whole.apply(LIMIT)));
    return open ? codec.with(Job.SCAN_BEFORE_REST, Call.on(whole.apply(LIMIT), "end")) : codec;
  }

  private TypeDefinition withLayout() throws BadArgument {
    List<DateLayout.Step> steps = new ArrayList<>(LayoutSteps.of(pieces));
    fields.check();
    if (zone != null && !fields.hasDate()) {
      throw new BadArgument(layout.span(), TypeFault.ZONE_WITHOUT_DATE.message());
    }
    if (zone != null && fields.mayNameZone()) {
      steps.add(0, call("home", zone));
    }
    steps.add(call("checkTime"));
    steps.addAll(yearSteps());
    if (fields.hasDate()) {
      steps.add(call("checkDate"));
    }
    boolean placed = zone != null || fields.hasZone();
    steps.add(
        zone != null ? call("checkInstant", zone) : call(placed ? "checkInstant" : "checkLocal"));
    Operand compiled =
        new Operand.Shared(
            "layout",
            TimeLayout.class,
            new DateLayout(LayoutSteps.pattern(pieces), List.copyOf(steps)));
    List<Class<?>> javaTypes =
        placed
            ? INSTANTS
            : !fields.hasDate()
                ? List.of(LocalTime.class)
                : fields.hasTime()
                    ? List.of(LocalDateTime.class)
                    : List.of(LocalDate.class, LocalDateTime.class);
    return TypeDefinition.of(
        Message.of(fields.hasDate() ? "type.date-layout" : "type.time-layout", layout.text()),
        javaTypes.stream().map(type -> layoutCodec(type, compiled)).toList());
  }

  private List<DateLayout.Step> yearSteps() throws BadArgument {
    if (year == null) {
      if (fields.hasDate() && !fields.hasYear()) {
        throw new BadArgument(layout.span(), TypeFault.LAYOUT_LACKS_YEAR.message());
      }
      return List.of();
    } else if (!fields.hasDate() || fields.alwaysHasYear()) {
      throw new BadArgument(year.span(), TypeFault.YEAR_NOT_NEEDED.message());
    } else if (year.text().equals("recent")) {
      Call horizon =
          zone == null ? Call.of(Horizon.class, "local") : Call.of(Horizon.class, "in", zone);
      return List.of(call("recentYear", new Operand.Shared("horizon", Horizon.class, horizon)));
    } else if (!year.text().matches("\\d{4}")) {
      throw new BadArgument(year.valueSpan(), TypeFault.BAD_YEAR.message());
    }
    return List.of(call("defaultYear", Integer.parseInt(year.text())));
  }

  private Codec layoutCodec(Class<?> javaClass, Operand compiled) {
    boolean mayOmitZone = javaClass == ZonedDateTime.class && !fields.alwaysHasZone();
    boolean open = zone != null && fields.hasTime() && !fields.alwaysHasZone() && endsWithField();
    return codec(javaClass, limit -> Call.on(compiled, "read", TEXT, START, limit), open)
        .with(
            Job.WRITE,
            zone == null
                ? Call.on(compiled, "write", VALUE)
                : Call.on(compiled, mayOmitZone ? "writeZoned" : "write", VALUE, zone));
  }

  private boolean endsWithField() {
    return pieces.stream()
        .filter(piece -> piece.kind() != LayoutLetters.Kind.CLOSE)
        .reduce((first, second) -> second)
        .filter(last -> last.kind() == LayoutLetters.Kind.FIELD)
        .isPresent();
  }
}
