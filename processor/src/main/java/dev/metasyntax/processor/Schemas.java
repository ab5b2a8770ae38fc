package dev.metasyntax.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.schema.Declarations;
import dev.metasyntax.processor.schema.JsonSchema;
import dev.metasyntax.processor.unit.Binder;
import dev.metasyntax.processor.unit.Unit;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Writes a JSON Schema for each type with rules, if the option names a directory. */
final class Schemas {
  static final String OPTION = "metasyntax.schemas";

  private final ProcessingEnvironment environment;
  private final Reporter reporter;
  private final @Nullable String directory;

  Schemas(ProcessingEnvironment environment, Reporter reporter) {
    this.environment = environment;
    this.reporter = reporter;
    String setting = environment.getOptions().get(OPTION);
    // Users of -Ametasyntax.docs=true would else find a directory named "true".
    boolean isDirectory = setting != null && !setting.matches("(?i)\\s*|true|false");
    if (!isDirectory && environment.getOptions().containsKey(OPTION)) {
      reporter.error(BuildFault.SCHEMAS_WITHOUT_DIRECTORY.message(OPTION));
    }
    this.directory = isDirectory ? setting : null;
  }

  void write(TypeElement type, Unit unit) {
    if (directory == null || !(unit instanceof Unit.Single single) || single.rules() == null) {
      return;
    }
    ClassName name = ClassName.get(type);
    String text =
        JsonSchema.write(name, single.rules(), new Lookup(TargetModule.of(environment, type)));
    String file = name.canonicalName() + ".schema.json";
    try {
      Files.writeString(Files.createDirectories(Path.of(directory)).resolve(file), text);
    } catch (IOException | InvalidPathException e) {
      reporter.error(type, BuildFault.CANNOT_WRITE.message(file + " in " + directory, e));
    }
  }

  /** Binds the rules of a type anew, so that it may also come from a jar. */
  private final class Lookup implements Declarations {
    private final TargetModule module;
    private final Map<TypeName, Optional<RuleSet>> bound = new HashMap<>();

    Lookup(TargetModule module) {
      this.module = module;
    }

    @Override
    public @Nullable RuleSet rulesOf(TypeName type) {
      return bound.computeIfAbsent(type, key -> sourceOf(key).map(this::bind)).orElse(null);
    }

    private @Nullable RuleSet bind(TypeElement type) {
      Unit unit =
          Binder.bind(environment.getElementUtils(), environment.getTypeUtils(), type).unit();
      return unit instanceof Unit.Single single ? single.rules() : null;
    }

    @Override
    public String specOf(TypeName type) {
      return sourceOf(type)
          .map(source -> Annotated.find(source, Metasyntax.class))
          .map(spec -> spec.text("value"))
          .orElse("");
    }

    @Override
    public List<String> constantsOf(TypeName type) {
      return sourceOf(type).stream()
          .flatMap(source -> source.getEnclosedElements().stream())
          .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
          .map(constant -> constant.getSimpleName().toString())
          .toList();
    }

    @Override
    public String docOf(TypeName type) {
      return sourceOf(type)
          .map(source -> Javadoc.of(environment.getElementUtils(), source).text())
          .orElse("");
    }

    /**
     * For {@code Shop_DbRecord}, which may not exist yet, this is the interface {@code Shop.Db}.
     */
    private Optional<TypeElement> sourceOf(TypeName type) {
      if (!(type instanceof ClassName name)) {
        return Optional.empty();
      }
      String prefix = name.packageName().isEmpty() ? "" : name.packageName() + ".";
      String bare = name.simpleName().replaceFirst("Record$", "");
      return Stream.of(bare, bare.replace('_', '.'))
          .flatMap(
              simple ->
                  Stream.ofNullable(simple.isEmpty() ? null : module.findType(prefix + simple)))
          .filter(source -> source.getKind() == ElementKind.INTERFACE)
          .filter(
              source ->
                  Annotated.find(source, TypedAs.class) != null
                      || Annotated.find(source, Metasyntax.class) != null)
          .filter(source -> Names.generated(ClassName.get(source), "Record").equals(name))
          .findFirst()
          .or(() -> Optional.ofNullable(module.findType(name.canonicalName())));
    }
  }
}
