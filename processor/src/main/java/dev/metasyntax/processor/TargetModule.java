package dev.metasyntax.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.JavaFileManager.Location;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The types and output files of one module. With {@code --module-source-path} a run compiles
 * several, and the compiler must be told which is meant.
 *
 * @param name empty for the unnamed module
 */
record TargetModule(ProcessingEnvironment environment, String name) {
  private static final String LISTS = "META-INF/metasyntax/";

  static TargetModule of(ProcessingEnvironment environment, Element element) {
    ModuleElement module = environment.getElementUtils().getModuleOf(element);
    boolean named = module != null && !module.isUnnamed();
    return new TargetModule(environment, named ? module.getQualifiedName().toString() : "");
  }

  @Nullable TypeElement findType(String qualifiedName) {
    Elements elements = environment.getElementUtils();
    ModuleElement module = element();
    return module == null
        ? elements.getTypeElement(qualifiedName)
        : elements.getTypeElement(module, qualifiedName);
  }

  @Nullable PackageElement findPackage(String qualifiedName) {
    Elements elements = environment.getElementUtils();
    ModuleElement module = element();
    return module == null
        ? elements.getPackageElement(qualifiedName)
        : elements.getPackageElement(module, qualifiedName);
  }

  private @Nullable ModuleElement element() {
    return name.isEmpty() ? null : environment.getElementUtils().getModuleElement(name);
  }

  /** Returns whether the package of a type has one of some simple name. */
  Predicate<String> neighboursOf(ClassName type) {
    String prefix = type.packageName().isEmpty() ? "" : type.packageName() + ".";
    return simpleName -> findType(prefix + simpleName) != null;
  }

  JavaFileObject createSource(ClassName type, Element origin) throws IOException {
    return environment.getFiler().createSourceFile(qualify(type.canonicalName()), origin);
  }

  /** Returns an output file, which need not exist. */
  private FileObject file(Location place, String packageName, String path) throws IOException {
    return environment.getFiler().getResource(place, folder(packageName), path);
  }

  /** Returns the text of an output file that an earlier run has left. */
  Optional<String> read(Location place, String packageName, String path) {
    try (InputStream in = file(place, packageName, path).openInputStream()) {
      return Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException | IllegalArgumentException missing) {
      return Optional.empty();
    }
  }

  void write(Location place, String packageName, String path, String text, Element... origins)
      throws IOException {
    FileObject file =
        environment.getFiler().createResource(place, folder(packageName), path, origins);
    try (OutputStream out = file.openOutputStream()) {
      out.write(text.getBytes(UTF_8));
    }
  }

  /** Keeps a list for later runs. It lies among the generated sources, and so stays out of jars. */
  void remember(String list, String lines) throws IOException {
    write(StandardLocation.SOURCE_OUTPUT, "", LISTS + list, lines);
  }

  /** Returns the lines of a list that an earlier run has kept, or none. */
  List<String> recall(String list) {
    return read(StandardLocation.SOURCE_OUTPUT, "", LISTS + list).orElse("").lines().toList();
  }

  /** Returns whether an earlier run has compiled a top-level type, and its class is still there. */
  boolean hasClassFile(String qualifiedName) {
    String path = qualifiedName.replace('.', '/') + ".class";
    try {
      file(StandardLocation.CLASS_OUTPUT, "", path).openInputStream().close();
      return true;
    } catch (IOException | IllegalArgumentException missing) {
      return false;
    }
  }

  /** Returns the folder of an output, if it is a real one. */
  @Nullable Path onDisk(Location place) {
    try {
      URI uri = file(place, "", "probe").toUri();
      return "file".equals(uri.getScheme()) ? Path.of(uri).getParent() : null;
    } catch (IOException | IllegalArgumentException none) {
      return null;
    }
  }

  /** Eclipse's compiler would take the name of a module for that of a folder. */
  private String qualify(String member) {
    return name.isEmpty() || !isJavac() ? member : name + "/" + member;
  }

  /**
   * For a resource, javac refuses the name of a module unless it compiles several; only that tells.
   */
  private String folder(String packageName) throws IOException {
    String qualified = qualify(packageName);
    try {
      if (!qualified.equals(packageName)) {
        environment.getFiler().getResource(StandardLocation.CLASS_OUTPUT, qualify(""), "probe");
      }
      return qualified;
    } catch (FilerException onlyOne) {
      return packageName;
    }
  }

  /** IntelliJ IDEA puts a proxy round javac's environment, and Eclipse has one of its own. */
  boolean isInIde() {
    Class<?> type = environment.getClass();
    return Proxy.isProxyClass(type)
        || type.getName().startsWith("org.eclipse.jdt.internal.apt.pluggable.");
  }

  boolean isJavac() {
    return environment.getElementUtils().getClass().getName().startsWith("com.sun.tools.javac.");
  }
}
