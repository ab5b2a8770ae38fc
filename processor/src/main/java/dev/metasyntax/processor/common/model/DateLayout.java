package dev.metasyntax.processor.common.model;

import java.util.List;

/**
 * A layout of dates, compiled: the calls that read it into the {@link Operand.Input#TOKEN}.
 *
 * @param pattern what {@code DateTimeFormatter} needs to write a value
 */
public record DateLayout(String pattern, List<Step> steps) implements Operand {
  /** One step of reading. */
  public sealed interface Step permits Call, Section {}

  /** Steps that are undone if the text does not fit them. */
  public record Section(List<Step> steps) implements Step {}
}
