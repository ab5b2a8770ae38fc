package dev.metasyntax.processor.toolchain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compilation;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.MetasyntaxProcessor;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;

/** What the processor promises to compilers and to Gradle's incremental builds. */
class DeclarationsTest {
  @Test
  void supportsTheLatestSourceVersion() {
    assertEquals(
        SourceVersion.latestSupported(), new MetasyntaxProcessor().getSupportedSourceVersion());
  }

  @Test
  void annotationsAreKeptInClassFiles() throws ClassNotFoundException {
    Set<String> names = new TreeSet<>(new MetasyntaxProcessor().getSupportedAnnotationTypes());
    assertTrue(names.contains("dev.metasyntax.Metasyntax"));
    names.add("dev.metasyntax.Index");
    for (String name : names) {
      Retention retention =
          Class.forName(name.replace(".All", "$All")).getAnnotation(Retention.class);
      assertEquals(
          RetentionPolicy.CLASS,
          retention == null ? RetentionPolicy.CLASS : retention.value(),
          name);
    }
  }

  @Test
  void eachFileHasOneOriginatingElement() {
    Map<String, String> origins = new TreeMap<>();
    Processor processor = new MetasyntaxProcessor();
    Processor watched =
        proxy(
            Processor.class,
            (self, method, args) ->
                method.getName().equals("init")
                    ? method.invoke(processor, watch((ProcessingEnvironment) args[0], origins))
                    : method.invoke(processor, args));

    Compilation compilation =
        Build.javac(watched)
            .compile(
                Build.source(
                    "test.Spec",
                    """
                @Alias(name = "n", value = "integer") interface Words {}
                @Uses(Words.class) @Metasyntax("<n>") @TypedAs("n:gt(0)") interface A {}
                @Commands interface B { @Metasyntax("b") void b(); }
                """));

    assertEquals(List.of(), compilation.errors());
    assertEquals(
        Map.of(
            "test.ARecord", "[test.A]",
            "test.AParser", "[test.A]",
            "test.AValidator", "[test.A]",
            "test.BCommand", "[test.B]",
            "test.BParser", "[test.B]"),
        origins);
  }

  /** Wraps the environment, as Gradle does, to note where each file is said to come from. */
  private static ProcessingEnvironment watch(
      ProcessingEnvironment environment, Map<String, String> origins) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, args) -> {
              if (args[args.length - 1] instanceof Element[] elements) {
                origins.put(args[0].toString(), Arrays.toString(elements));
              }
              return method.invoke(environment.getFiler(), args);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, args) ->
            method.getName().equals("getFiler") ? filer : method.invoke(environment, args));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            DeclarationsTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
