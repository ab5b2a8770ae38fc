package dev.metasyntax.processor;

import static dev.metasyntax.processor.Build.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.JavaFileObjects;
import dev.metasyntax.Parser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An index stays complete whichever sources are compiled, and whenever its members appear. */
class IndexRecompilationTest {
  private static final JavaFileObject HOLDER =
      source("a.Holder", "@Index(name = \"All\") class Holder {}");
  private static final JavaFileObject BOT =
      source(
          "a.Bot",
          """
          @Commands interface Bot {
            /** Bans a user. */ @Metasyntax("ban <user>") void ban(String user);
          }
          """);

  private ClassDirectory module;

  @BeforeEach
  void create(@TempDir Path root) throws IOException {
    module = new ClassDirectory(root);
    // javac warns of any file that is generated a second time.
    module.options.add("-Xlint:-processing");
  }

  private static JavaFileObject member(String name, String spec) {
    String simple = name.substring(name.lastIndexOf('.') + 1);
    return source(name, "@Metasyntax(\"" + spec + "\") public interface " + simple + " {}");
  }

  private void assertUsage(String usage, String... placeholder) throws Exception {
    try (URLClassLoader loader = module.loader()) {
      Parser<Object> all = ClassDirectory.create(loader, "a.All", placeholder);
      assertEquals(usage, all.usage().replace("\n", ", "));
    }
  }

  @Test
  void followsMembersThatAreCompiledAlone() throws Exception {
    module.compile(HOLDER, BOT).compile(member("a.deep.New", "new"));
    assertUsage("ban <user>, new");
    module.compile(member("a.deep.New", "$changed"));
    assertUsage("ban <user>, !changed", "!");
    module.compile(
        source("a.deep.New", "public interface New { @Metasyntax(\"inner\") interface In {} }"));
    assertUsage("ban <user>, inner");
  }

  @Test
  void findsEarlierMembersWhenTheHolderIsCompiledAlone() throws Exception {
    module.compile(BOT, member("a.deep.Old", "old")).compile(HOLDER);
    assertUsage("ban <user>, old");
    module.delete("Old");
    module.compile(HOLDER);
    assertUsage("ban <user>");
  }

  @Test
  void findsAHolderThatIsAPackage() throws Exception {
    String info = "@dev.metasyntax.Index(name = \"All\") package a;";
    module.compile(JavaFileObjects.forSourceString("a.package-info", info), BOT);
    module.compile(member("a.New", "new"));
    assertUsage("ban <user>, new");
  }

  @Test
  void worksWithTheProcessorsInTheOtherOrder() throws Exception {
    module.processors = own -> List.of(own.get(3), own.get(0), own.get(1), own.get(2));
    module.compile(HOLDER, BOT);
    assertUsage("ban <user>");
  }

  @Test
  void keepsThePagesOfMembersThatAreNotCompiled() throws Exception {
    module.options.add("-Ametasyntax.docs=true");
    module.compile(HOLDER, BOT).compile(member("a.New", "new"));
    assertTrue(module.page("a/All.md").contains("Bans a user."));
  }

  @Test
  void waitsForMembersThatAnotherProcessorWrites() throws Exception {
    module.compile(BOT);
    module.processors = own -> Stream.concat(Stream.of(new Late()), own.stream()).toList();
    module.compile(HOLDER, source("a.User", "class User { All all = new All(); }"));
    assertUsage("ban <user>, late");
  }

  /** Writes a plain class in the first round and a member in the second. */
  private static final class Late extends AbstractProcessor {
    private final Iterator<String> types =
        List.of("class Step {}", "@dev.metasyntax.Metasyntax(\"late\") interface Late {}")
            .iterator();

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (types.hasNext()) {
        String type = types.next();
        String name = type.contains("Step") ? "a.Step" : "a.Late";
        try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          out.write("package a; " + type);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
