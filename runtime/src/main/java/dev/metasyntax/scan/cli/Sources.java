package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.scan.Trial;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.value.Echo;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the sources of the options that were not typed. One run reads each file once. */
final class Sources {
  private final Program<?> program;
  private final Inquiry inquiry;
  private final Map<String, SettingSource> files = new HashMap<>();

  Sources(Program<?> program, Inquiry inquiry) {
    this.program = program;
    this.inquiry = inquiry;
  }

  /** Returns the sources for a command, the strongest first. */
  List<SettingSource> of(Trial typed) throws Mistake {
    List<SettingSource> sources = new ArrayList<>();
    if (program.variables != null) {
      sources.add(program.variables);
    }
    int rank = sources.size();
    sources.addAll(program.defaults);
    Entry option = program.configReader == null ? null : configOption(typed);
    if (option != null) {
      List<String> named = namedFiles(typed, option, sources);
      for (String file : named.isEmpty() ? option.defaults() : named) {
        sources.add(rank, read(file, !named.isEmpty()));
      }
    }
    return sources;
  }

  /** Returns whether a source may give an option. A file that named another would not be obeyed. */
  boolean mayGive(SettingSource source, Entry option) {
    return !(files.containsValue(source) && option.names().contains(program.configOption));
  }

  /** Returns the option that names files, or null if only other commands have it. */
  private @Nullable Entry configOption(Trial typed) {
    Entry own = typed.page().option(program.configOption);
    if (own != null && !own.value().isEmpty()) {
      return own;
    }
    // Only now are all commands loaded, to find a misspelt name.
    for (Manual.Command command : Objects.requireNonNull(inquiry.manual()).commands()) {
      Entry other = command.page().option(program.configOption);
      if (other != null && !other.value().isEmpty()) {
        return null;
      }
    }
    throw new IllegalArgumentException(
        "the parser has no option " + Echo.quote(program.configOption) + " with a value");
  }

  private List<String> namedFiles(Trial typed, Entry option, List<SettingSource> sources)
      throws Mistake {
    List<String> named = typed.valuesOf(option);
    for (int i = 0; named.isEmpty() && i < sources.size(); i++) {
      Setting setting = sources.get(i).find(typed, option, inquiry);
      named = setting == null ? named : setting.values();
    }
    return named;
  }

  private SettingSource read(String file, boolean mustExist) throws Mistake {
    SettingSource source = files.get(file);
    if (source == null) {

      Map<?, ?> content = content(file, mustExist);
      source = SettingSource.ofMap(file, content == null ? Map.of() : content);
      files.put(file, source);
    }
    return source;
  }

  private @Nullable Map<?, ?> content(String file, boolean mustExist) throws Mistake {
    String name = Echo.head(file, 0, file.length(), 200);
    try {
      Path path = Path.of(file);
      if (Files.isDirectory(path)) {
        throw new Mistake(Message.of("cli.config-folder", name));
      } else if (!Files.notExists(path)) {
        return Objects.requireNonNull(program.configReader).read(path);
      } else if (mustExist) {
        throw new Mistake(Message.of("cli.config-absent", name));
      }
      return null;
    } catch (AccessDeniedException e) {
      throw new Mistake(Message.of("cli.config-denied", name));
    } catch (IOException | RuntimeException e) {
      // Parsers of YAML and TOML throw unchecked exceptions for bad input.
      String reason =
          e.getMessage() == null ? e.toString() : e.getMessage().strip().replaceAll("\\s+", " ");
      throw new Mistake(
          Message.of("cli.config-bad", name, Echo.head(reason, 0, reason.length(), 400)));
    }
  }
}
