package dev.metasyntax.processor;

import dev.metasyntax.processor.common.bind.Complaint;
import dev.metasyntax.processor.common.bind.Site;
import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Prints complaints, each once: a faulty definition is met by every type that uses it. */
final class Reporter {
  private final Messager messager;
  private final Set<List<Object>> printed = new HashSet<>();

  Reporter(Messager messager) {
    this.messager = messager;
  }

  void report(Complaint complaint) {
    Site site = complaint.site();
    Element element = site.element();
    String message = complaint.message().toString();
    if (!printed.add(List.of(element.getEnclosingElement() + "." + element, message))) {
      return;
    }
    if (site.annotation() == null) {
      messager.printMessage(complaint.kind(), message, element);
    } else if (site.value() == null) {
      messager.printMessage(complaint.kind(), message, element, site.annotation());
    } else {
      messager.printMessage(complaint.kind(), message, element, site.annotation(), site.value());
    }
  }

  void error(Element element, Diagnosis message) {
    report(new Complaint(Diagnostic.Kind.ERROR, Site.of(element), message));
  }

  /** Reports an error that lies in the build, and not in any one declaration. */
  void error(Diagnosis message) {
    messager.printMessage(Diagnostic.Kind.ERROR, message.toString());
  }

  /** Reports a fault of our own as an error on the user's type, and lets the other types go on. */
  void crash(Element element, Throwable cause) {
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    error(element, BuildFault.INTERNAL_ERROR.message(trace));
  }
}
