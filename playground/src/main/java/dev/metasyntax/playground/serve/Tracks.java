package dev.metasyntax.playground.serve;

import dev.metasyntax.playground.compile.BoundSpec;
import dev.metasyntax.playground.explain.SpecExplainer;
import dev.metasyntax.playground.serve.Track.Kind;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws a spec as a railroad: each way from left to right is a line that it reads. */
final class Tracks {
  private static final int MOST_LITERALS = 6;

  private final BoundSpec form;

  private Tracks(BoundSpec form) {
    this.form = form;
  }

  static Track of(BoundSpec form) {
    return new Tracks(form).sequence(form.parts());
  }

  private Track sequence(List<Part> parts) {
    return Track.of(Kind.SEQUENCE, "", parts.stream().map(this::track).toList());
  }

  private Track track(Part part) {
    if (part instanceof Part.Keyword keyword) {
      return Track.word(keyword.text());
    } else if (part instanceof Part.Placeholder) {
      return Track.word(form.placeholder());
    } else if (part instanceof Part.Gap) {
      return Track.of(Kind.SPACE, "", List.of());
    } else if (part instanceof Part.Space) {
      return optionalIf(true, Track.of(Kind.SPACE, "", List.of()));
    } else if (part instanceof Part.Slot slot) {
      return slot(slot);
    } else if (part instanceof Part.Option option) {
      return option(option);
    } else if (part instanceof Part.Repeat repeat) {
      return loop(repeat.count(), sequence(repeat.body()));
    } else if (part instanceof Part.Nest nest) {
      return Track.of(Kind.BOX, nest.component().name(), List.of(ways(part)));
    } else if (part instanceof Part.AnyOrder) {
      List<Track> parts = part.sequences().stream().map(this::sequence).toList();
      return Track.of(Kind.BOX, "in any order", List.of(Track.of(Kind.SEQUENCE, "", parts)));
    }
    return optionalIf(part instanceof Part.Group group && group.optional(), ways(part));
  }

  private Track ways(Part part) {
    return choice(part.sequences().stream().map(this::sequence).toList());
  }

  private static Track choice(List<Track> ways) {
    return ways.size() == 1 ? ways.get(0) : Track.of(Kind.CHOICE, "", ways);
  }

  private static Track optionalIf(boolean optional, Track track) {
    if (!optional) {
      return track;
    }
    Stream<Track> ways = track.kind() == Kind.CHOICE ? track.parts().stream() : Stream.of(track);
    return choice(Stream.concat(ways, Stream.of(Track.NOTHING)).distinct().toList());
  }

  private static Track loop(Count count, Track round) {
    String label = count.isCounted() || count.separator() != null ? count.written() : "";
    if (count.separator() == null) {
      label += count.commas() ? " by ','" : " by space";
    }
    return optionalIf(
        count.least() == 0,
        Track.of(Kind.LOOP, label.replaceFirst("^\\.*\\s*", ""), List.of(round)));
  }

  private Track option(Part.Option option) {
    List<Track> parts = new ArrayList<>();
    parts.add(choice(option.shownNames().stream().map(Track::word).toList()));
    if (!option.value().isEmpty()) {
      parts.add(optionalIf(option.bare() != null, sequence(option.value())));
    }
    String title = option.repeats() ? "anywhere, often" : "anywhere";
    return Track.of(Kind.BOX, title, List.of(Track.of(Kind.SEQUENCE, "", parts)));
  }

  private Track slot(Part.Slot slot) {
    int field = form.fieldOf(slot.union().fromTag()).map(BoundSpec.Field::index).orElse(-1);
    String name = field < 0 ? "_" : slot.component().name();
    String type =
        slot.values().tokens().stream().map(Tracks::type).collect(Collectors.joining(" | "));
    Track track = new Track(Kind.SLOT, name, type, field, List.of());
    if (slot.union().soleArray() != null) {
      track = Track.of(Kind.LOOP, "by ','", List.of(track));
    }
    Count count = slot.count();
    return optionalIf(slot.optional(), count == null ? track : loop(count, track));
  }

  private static String type(Union.Token token) {
    if (token.reader() instanceof Reader.Literals literals) {
      return literals.words().stream()
              .limit(MOST_LITERALS)
              .map(word -> "'" + word + "'")
              .collect(Collectors.joining(" | "))
          + (literals.words().size() > MOST_LITERALS ? " | ..." : "");
    }
    return SpecExplainer.type(token);
  }
}
