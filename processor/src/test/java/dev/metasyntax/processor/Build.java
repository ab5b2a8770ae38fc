package dev.metasyntax.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import com.palantir.javapoet.CodeBlock;
import dev.metasyntax.Parser;
import dev.metasyntax.Validator;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** One run of javac with the processor, in memory, and the classes that came of it. */
public final class Build {
  /** Stands on the line of the package clause, so that line numbers are those of the source. */
  private static final String IMPORTS =
      "import dev.metasyntax.*; import java.math.*; import java.net.*; import java.nio.file.*;"
          + " import java.time.*; import java.util.*; import java.util.regex.Pattern; ";

  private final Compilation compilation;
  private final ClassLoader loader;

  public Build(Compilation compilation) {
    this(compilation, loaderOf(compilation));
  }

  /** Kept classes come without a compilation. */
  private Build(Compilation compilation, ClassLoader loader) {
    this.compilation = compilation;
    this.loader = loader;
  }

  private static ClassLoader loaderOf(Compilation compilation) {
    return new ClassLoader(Build.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file =
            compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
  }

  /** Compiles declarations as the file {@code test/Spec.java}, with the usual imports. */
  public static Build of(String declarations) {
    return KeptClasses.ROOT == null
        ? new Build(compile(declarations))
        : new Build(null, new KeptClasses(declarations, () -> compile(declarations)));
  }

  private static Compilation compile(String declarations) {
    return javac(new MetasyntaxProcessor()).compile(source("test.Spec", declarations));
  }

  /** Returns a compiler with every lint on, and only the runtime and JSpecify on its class path. */
  public static Compiler javac(Processor... processors) {
    return Compiler.javac()
        .withProcessors(processors)
        .withOptions("-Xlint:all,-processing,-auxiliaryclass")
        .withClasspath(List.of(locationOf(Parser.class), locationOf(Nullable.class)));
  }

  /** Returns new instances of our processors, in the order of the service file. */
  public static Processor[] processors() {
    return ServiceLoader.load(Processor.class).stream()
        .filter(provider -> provider.type().getName().startsWith("dev.metasyntax."))
        .map(ServiceLoader.Provider::get)
        .toArray(Processor[]::new);
  }

  public static JavaFileObject source(String qualifiedName, String declarations) {
    int dot = qualifiedName.lastIndexOf('.');
    String clause = dot < 0 ? "" : "package " + qualifiedName.substring(0, dot) + "; ";
    return JavaFileObjects.forSourceString(qualifiedName, clause + IMPORTS + declarations);
  }

  /** Returns any text as a Java string literal. */
  public static String literal(String text) {
    return CodeBlock.of("$S", text).toString();
  }

  public static File locationOf(Class<?> type) {
    try {
      return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public Compilation compilation() {
    return compilation;
  }

  /** Returns the messages of the errors, less their ids. */
  public List<String> errors() {
    return compilation.errors().stream().map(Build::wording).toList();
  }

  /** Returns a message less its id. */
  public static String wording(Diagnostic<?> diagnostic) {
    return diagnostic.getMessage(Locale.ROOT).replaceFirst("^\\[[a-z-]+] ", "");
  }

  /** Loads a class of a build that must have no error, and no warning in generated code. */
  public Class<?> load(String qualifiedName) {
    if (compilation != null) {
      assertEquals(List.of(), compilation.errors());
      assertEquals(
          List.of(),
          compilation.warnings().stream()
              .filter(
                  w -> w.getSource() != null && w.getSource().getName().contains("SOURCE_OUTPUT"))
              .toList());
    }
    try {
      return loader.loadClass(qualifiedName);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  /** Creates the parser of a type in the package {@code test}. */
  @SuppressWarnings("unchecked")
  public Parser<Object> parser(String type, String... placeholder) {
    return (Parser<Object>) create("test." + type + "Parser", placeholder);
  }

  /** Creates the validator of a type in the package {@code test}. */
  @SuppressWarnings("unchecked")
  public Validator<Object> validator(String type) {
    return (Validator<Object>) create("test." + type + "Validator");
  }

  public Object create(String qualifiedName, String... arguments) {
    Class<?>[] types = new Class<?>[arguments.length];
    Arrays.fill(types, String.class);
    try {
      var constructor = load(qualifiedName).getConstructor(types);
      constructor.setAccessible(true);
      return constructor.newInstance((Object[]) arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot create " + qualifiedName, e);
    }
  }
}
