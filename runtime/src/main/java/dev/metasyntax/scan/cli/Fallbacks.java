package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.scan.Trial;
import dev.metasyntax.scan.Trial.Extra;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.matching.SuppliedOptions;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Gives a command the options that were not typed. They are matched ahead of the typed arguments,
 * so they are read and checked as those are, and yield wherever the two do not go together.
 */
final class Fallbacks {
  private static final int HIGHEST_COUNT = 100;

  /** One option's arguments. A source of a lower rank is the stronger. */
  private record Offer(Entry option, int rank, Message place, List<String> texts) {}

  private final Trial typed;

  /** The weakest first, so that of two that conflict, an error names the weaker as the first. */
  private final List<Offer> offers = new ArrayList<>();

  Fallbacks(Sources all, Inquiry inquiry, Trial typed) throws Mistake {
    this.typed = typed;
    List<SettingSource> sources = all.of(typed);
    List<Entry> open = new ArrayList<>();
    for (Entry entry : typed.page().entries()) {
      // Of a group and its command with one spelling, the command gets the value.
      if (!entry.names().isEmpty()
          && !typed.has(entry)
          && (entry.is(Trait.SHARED) || entry.equals(typed.page().option(entry.name())))) {
        open.add(entry);
      }
    }
    for (int rank = 0; rank < sources.size(); rank++) {
      for (int i = open.size() - 1; i >= 0; i--) {
        Setting setting = sources.get(rank).find(typed, open.get(i), inquiry);
        if (setting != null && all.mayGive(sources.get(rank), open.get(i))) {
          Entry option = open.remove(i);
          offers.add(0, new Offer(option, rank, setting.place(), texts(option, setting)));
        }
      }
    }
  }

  private static List<String> texts(Entry option, Setting setting) throws Mistake {
    List<String> values = setting.values();
    List<String> texts = new ArrayList<>();
    if (option.is(Trait.SPREAD)) {
      // A list is the words of one value, unless the option repeats.
      for (int i = 0; i < values.size(); i++) {
        boolean own = option.is(Trait.REPEATS);
        texts.add(own || i == 0 ? option.name() + "=" + values.get(i) : values.get(i));
        if (own || i == values.size() - 1) {
          texts.add(SuppliedOptions.END_OF_VALUE);
        }
      }
      return texts;
    } else if (option.isArray() && !option.is(Trait.REPEATS) && values.size() > 1) {
      for (String value : values) {
        texts.add(value.replace(",", "\\,"));
      }
      return List.of(option.name() + "=" + String.join(",", texts));
    }
    for (String value : values) {
      if (!option.value().isEmpty()) {
        texts.add(option.name() + "=" + value);
        continue;
      }
      int count = count(value, option.is(Trait.REPEATS) ? HIGHEST_COUNT : 1);
      if (count < 0) {
        String code = option.is(Trait.REPEATS) ? "cli.not-a-count" : "cli.not-a-flag";
        throw new Mistake(Message.of(code, option.name(), Echo.word(value))).in(setting.place());
      } else if (count == 0 && option.is(Trait.NEGATABLE)) {
        texts.add(option.negation());
      }
      for (int i = 0; i < count; i++) {
        texts.add(option.name());
      }
    }
    return texts;
  }

  /** Returns how often some text gives a flag, or -1 if it says no such thing. */
  private static int count(String text, int most) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (List.of("true", "yes", "on").contains(word)) {
      return 1;
    } else if (List.of("false", "no", "off").contains(word)) {
      return 0;
    }
    try {
      int count = Integer.parseInt(word);
      return count <= most ? count : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** Returns whether a source has an option. */
  boolean has(Entry option) {
    for (Offer offer : offers) {
      if (offer.option().names().equals(option.names()) && !offer.texts().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the try with all options that fit. */
  Trial complete() {
    while (!offers.isEmpty()) {
      Trial trial = with(offers);
      int misfit = trial.value() == null ? excluded(trial.error()) : displacing(trial);
      if (misfit < 0) {
        return trial;
      }
      offers.remove(misfit);
    }
    return typed;
  }

  private Trial with(List<Offer> some) {
    List<Extra> extras = new ArrayList<>();
    for (Offer offer : some) {
      for (String text : offer.texts()) {
        extras.add(new Extra(offer.option(), text));
      }
    }
    return typed.with(extras);
  }

  /** Returns the offer that something stronger rules out, or -1. */
  private int excluded(ParseError error) {
    int blamed = offerAt(error.offset());
    if (error.code().equals("option.out-of-place")) {
      return blamed;
    }
    for (int i = 0; error.code().equals("option.conflict") && i < offers.size(); i++) {
      Offer first = offers.get(i);
      if (first.option().names().contains(String.valueOf(error.arguments().get(1)))
          && (blamed < 0 || offers.get(blamed).rank() < first.rank())) {
        return i;
      }
    }
    return -1;
  }

  /** Returns an offer that would send typed words to other slots, or -1. */
  private int displacing(Trial all) {
    if (typed.value() == null || all.readsLike(typed)) {
      return -1;
    }
    for (int count = 1; ; count++) {
      Trial trial = with(offers.subList(0, count));
      if (count == offers.size() || (trial.value() != null && !trial.readsLike(typed))) {
        return count - 1;
      }
    }
  }

  private int offerAt(int offset) {
    int end = 0;
    for (int i = 0; i < offers.size(); i++) {
      for (String text : offers.get(i).texts()) {
        end += text.length() + 1;
      }
      if (offset < end) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the variable or key that an error of the {@link #complete} try is about, if any. */
  @Nullable Message placeOf(ParseError error) {
    int offer = offerAt(error.offset());
    return offer < 0 || Rewording.isAboutAll(error) ? null : offers.get(offer).place();
  }

  /** Returns the variable or key that alone makes an option necessary, if one does. */
  @Nullable Message placeOfDemand() {
    for (int i = 0; typed.value() != null && i < offers.size(); i++) {
      List<Offer> others = new ArrayList<>(offers);
      Offer offer = others.remove(i);
      if (with(others).value() != null) {
        return offer.place();
      }
    }
    return null;
  }
}
