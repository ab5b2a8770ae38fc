package dev.metasyntax.scan.cli;

import dev.metasyntax.Cli;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.scan.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@code Cli}. None changes once the object has been handed out.
 *
 * @param <T> the type of the parsed arguments
 */
public final class Program<T> {
  /** The first argument with which a completion script calls the program. */
  static final String COMPLETE = "--metasyntax-complete";

  final String name;
  final Parser<T> parser;
  @Nullable String version;
  @Nullable String prefix;
  @Nullable ResourceBundle translation;
  boolean readsFiles;

  /** The option that names a file of settings, if there is a reader for such files. */
  String configOption = "";

  Cli.@Nullable ConfigReader configReader;

  /** Zero for the terminal's. */
  int width;

  /** Null unless a variable with the prefix is set. */
  @Nullable SettingSource variables;

  /** The strongest first. */
  List<SettingSource> defaults = List.of();

  /** Creates a program that has nothing but a name and a parser. */
  public Program(String name, Parser<T> parser) {
    this.name = name;
    this.parser = parser;
  }

  private Program<T> copy() {
    Program<T> copy = new Program<>(name, parser);
    copy.version = version;
    copy.prefix = prefix;
    copy.translation = translation;
    copy.readsFiles = readsFiles;
    copy.configOption = configOption;
    copy.configReader = configReader;
    copy.width = width;
    copy.variables = variables;
    copy.defaults = defaults;
    return copy;
  }

  /** Returns a copy with a version. */
  public Program<T> withVersion(String version) {
    Program<T> copy = copy();
    copy.version = version;
    return copy;
  }

  /** Returns a copy that reads the variables with a prefix. */
  public Program<T> withVariables(String prefix, Map<String, String> variables) {
    Parts.requireGenerated(parser);
    Program<T> copy = copy();
    copy.prefix = prefix;
    copy.variables = null;
    for (String variable : variables.keySet()) {
      if (variable.startsWith(prefix)) {
        copy.variables = SettingSource.ofVariables(prefix, variables);
        break;
      }
    }
    return copy;
  }

  /** Returns a copy with one more map of values. */
  public Program<T> withDefaults(String source, Map<?, ?> values) {
    Parts.requireGenerated(parser);
    Program<T> copy = copy();
    copy.defaults = new ArrayList<>(defaults);
    copy.defaults.add(0, SettingSource.ofMap(source, values));
    return copy;
  }

  /** Returns a copy that reads the file which an option names. */
  public Program<T> withConfigFile(String option, Cli.ConfigReader reader) {
    Parts.requireGenerated(parser);
    Program<T> copy = copy();
    copy.configOption = option;
    copy.configReader = reader;
    return copy;
  }

  /** Returns a copy that reads {@code @file}. */
  public Program<T> withArgumentFiles() {
    Program<T> copy = copy();
    copy.readsFiles = true;
    return copy;
  }

  /** Returns a copy with a width for help. */
  public Program<T> withWidth(int width) {
    Program<T> copy = copy();
    copy.width = width;
    return copy;
  }

  /** Returns a copy with a translation. */
  public Program<T> withTranslation(ResourceBundle translation) {
    Program<T> copy = copy();
    copy.translation = translation;
    return copy;
  }

  /** Returns whether the parser alone can tell the value of some arguments. */
  public boolean isOrdinary(String[] args) {
    for (String arg : args) {
      if (arg.equals("--")) {
        break;
      } else if (arg.equals("--help")
          || arg.equals("-h")
          || arg.equals("--version")
          || arg.startsWith("--completion")
          || arg.startsWith(COMPLETE)
          || (readsFiles && arg.startsWith("@"))) {
        return false;
      }
    }
    return !hasSources();
  }

  boolean hasSources() {
    return variables != null || !defaults.isEmpty() || configReader != null;
  }

  /** Parses arguments as they are. */
  public Result<T> tryParse(String[] args) {
    return parser.tryParse(args, builtIns());
  }

  List<String> builtIns() {
    return version == null ? List.of("--help") : List.of("--help", "--version");
  }
}
