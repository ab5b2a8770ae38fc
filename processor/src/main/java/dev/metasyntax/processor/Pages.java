package dev.metasyntax.processor;

import static javax.tools.StandardLocation.SOURCE_OUTPUT;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.index.Catalog;
import dev.metasyntax.processor.pages.PageEmitter;
import dev.metasyntax.processor.unit.Binder;
import dev.metasyntax.processor.unit.Unit;
import dev.metasyntax.scan.value.Echo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Writes reference pages beside the generated sources, if the option asks for them. */
final class Pages {
  static final String OPTION = "metasyntax.docs";

  private final ProcessingEnvironment environment;
  private final Reporter reporter;
  private final String setting;

  Pages(ProcessingEnvironment environment, Reporter reporter) {
    this.environment = environment;
    this.reporter = reporter;
    this.setting =
        Objects.requireNonNullElse(environment.getOptions().getOrDefault(OPTION, "false"), "true");
  }

  /** Refuses a value that is neither true nor false, which would silently mean false. */
  void checkOption() {
    if (!isOn() && !setting.equalsIgnoreCase("false")) {
      reporter.error(BuildFault.BAD_PROCESSOR_OPTION.message(OPTION, Echo.quote(setting)));
    }
  }

  private boolean isOn() {
    return setting.equalsIgnoreCase("true");
  }

  void write(TypeElement type, Unit unit) {
    if (isOn()) {
      save(type, unit.names().source(), page(type, unit));
    }
  }

  /**
   * Writes the page of an index.
   *
   * @param compiling the members whose source is at hand
   */
  void write(Element holder, Catalog catalog, Set<String> compiling) {
    if (isOn()) {
      TargetModule module = TargetModule.of(environment, holder);
      List<String> members = new ArrayList<>();
      for (Catalog.Entry entry : catalog.entries()) {
        ClassName source = entry.source();
        // A class file has no Javadoc, so the page of an earlier run says more.
        Optional<String> earlier =
            compiling.contains(source.canonicalName())
                ? Optional.empty()
                : module.read(SOURCE_OUTPUT, source.packageName(), fileName(source));
        members.add(earlier.orElseGet(() -> page(module, source)));
      }
      save(holder, catalog.name(), PageEmitter.index(catalog, members));
    }
  }

  private String page(TargetModule module, ClassName source) {
    Elements elements = environment.getElementUtils();
    TypeElement type = Objects.requireNonNull(module.findType(source.canonicalName()));
    Unit unit = Binder.bind(elements, environment.getTypeUtils(), type).unit();
    return unit == null ? PageEmitter.unavailable(source) : page(type, unit);
  }

  private String page(TypeElement type, Unit unit) {
    return PageEmitter.page(unit, Javadoc.of(environment.getElementUtils(), type).text());
  }

  private void save(Element origin, ClassName name, String text) {
    try {
      TargetModule.of(environment, origin)
          .write(SOURCE_OUTPUT, name.packageName(), fileName(name), text, origin);
    } catch (IOException e) {
      reporter.error(origin, BuildFault.CANNOT_WRITE.message(fileName(name), e.getMessage()));
    }
  }

  private static String fileName(ClassName name) {
    return Names.generated(name, "").simpleName() + ".md";
  }
}
