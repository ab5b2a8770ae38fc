package org.gradle.internal.compiler.java;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.File;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.JavaCompiler.CompilationTask;

/**
 * Stands in for the one class that the jar of Gradle's API lacks. It tells Gradle which classes
 * came from each source, and which use a constant of another.
 */
public class IncrementalCompileTask implements CompilationTask, TaskListener {
  private final JavacTask javac;
  private final Function<File, Optional<String>> relativePath;
  private final Consumer<Map<String, Set<String>>> report;
  private final BiConsumer<String, String> constantUsed;
  private final Map<String, Set<String>> classesBySource = new HashMap<>();

  public IncrementalCompileTask(
      CompilationTask javac,
      Function<File, Optional<String>> relativePath,
      Consumer<String> backUp,
      Consumer<Map<String, Set<String>>> report,
      BiConsumer<String, String> constantPassedOn,
      BiConsumer<String, String> constantUsed) {
    this.javac = (JavacTask) javac;
    this.relativePath = relativePath;
    this.report = report;
    this.constantUsed = constantUsed;
  }

  @Override
  public Boolean call() {
    javac.addTaskListener(this);
    boolean compiled = javac.call();
    report.accept(classesBySource);
    return compiled;
  }

  @Override
  public void finished(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      relativePath
          .apply(new File(event.getSourceFile().toUri()))
          .ifPresent(
              source -> classesBySource.computeIfAbsent(source, s -> new HashSet<>()).add(name(type)));
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      new TreePathScanner<Void, Void>() {
        @Override
        public Void visitIdentifier(IdentifierTree tree, Void unused) {
          return note();
        }

        @Override
        public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
          return note();
        }

        private Void note() {
          if (Trees.instance(javac).getElement(getCurrentPath()) instanceof VariableElement field
              && field.getConstantValue() != null) {
            constantUsed.accept(name(field.getEnclosingElement()), name(type));
          }
          return null;
        }
      }.scan(event.getCompilationUnit(), null);
    }
  }

  private String name(Element type) {
    return javac.getElements().getBinaryName((TypeElement) type).toString();
  }

  @Override
  public void addModules(Iterable<String> names) {
    javac.addModules(names);
  }

  @Override
  public void setProcessors(Iterable<? extends Processor> processors) {
    javac.setProcessors(processors);
  }

  @Override
  public void setLocale(Locale locale) {
    javac.setLocale(locale);
  }
}
