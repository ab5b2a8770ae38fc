package dev.metasyntax.processor;

import static javax.tools.StandardLocation.CLASS_OUTPUT;
import static javax.tools.StandardLocation.SOURCE_OUTPUT;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.common.emit.Source;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what an earlier build generated out of this one. Once javac 17 has read a record, it keeps
 * those components when the record is generated again, and crashes with {@code "rc.accessor" is
 * null}. It reads the old one when it is asked to create the new, if it can find it.
 */
final class EarlierOutput {
  private final TargetModule module;

  // Asked for once: javac compares each file that it is asked for with all that it has written.
  private final @Nullable Path sources;
  private final @Nullable Path classes;

  EarlierOutput(TargetModule module) {
    this.module = module;
    this.sources = module.isJavac() ? module.onDisk(SOURCE_OUTPUT) : null;
    this.classes = module.isJavac() ? module.onDisk(CLASS_OUTPUT) : null;
  }

  /**
   * Creates a source file in place of what an earlier build has left. javac has listed those files
   * and takes it badly if one is gone, so while it looks they hold an empty class.
   */
  JavaFileObject replace(ClassName type, Element origin) throws IOException {
    Path source = existing(sources, type, ".java");
    if (source != null && hasSource(module, type)) {
      String clause = type.packageName().isEmpty() ? "" : "package " + type.packageName() + ";";
      String stub = clause + " class " + type.simpleName() + " {}";
      Files.writeString(source, "// " + Source.HEADER + "\n" + Source.ascii(stub));
    }
    Path compiled = existing(classes, type, ".class");
    if (compiled == null) {
      return module.createSource(type, origin);
    }
    Files.write(compiled, emptyClass(type));
    try {
      return module.createSource(type, origin);
    } finally {
      Files.delete(compiled);
    }
  }

  private static @Nullable Path existing(@Nullable Path folder, ClassName type, String extension) {
    // Unlike a Path, a File does not throw at a name that the system's encoding lacks.
    File file =
        folder == null
            ? null
            : new File(folder.toFile(), type.canonicalName().replace('.', '/') + extension);
    return file != null && file.exists() ? file.toPath() : null;
  }

  private static byte[] emptyClass(ClassName type) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(0xCAFEBABE);
    out.writeInt(61); // Java 17
    out.writeShort(5); // One more than the constants: two names, each with its class.
    int constant = 1;
    for (String name : List.of(type.canonicalName(), "java.lang.Object")) {
      out.writeByte(1);
      out.writeUTF(name.replace('.', '/'));
      out.writeByte(7);
      out.writeShort(constant);
      constant += 2;
    }
    out.writeShort(0); // No modifiers.
    out.writeShort(2); // This class.
    out.writeShort(4); // Its superclass.
    out.writeLong(0); // No interfaces, fields, methods or attributes.
    return bytes.toByteArray();
  }

  /** Returns whether the folder of generated sources has one of ours for a type. */
  static boolean hasSource(TargetModule module, ClassName type) {
    return module
        .read(SOURCE_OUTPUT, type.packageName(), type.simpleName() + ".java")
        .filter(text -> text.startsWith("// " + Source.HEADER))
        .isPresent();
  }

  /**
   * Returns whether a newly generated type has components of its earlier self. That happens if an
   * import or a signature names it, since javac reads those before any processor runs.
   */
  static boolean isMixedInto(TypeElement generated) {
    return ElementFilter.typesIn(AnnotatedTypes.within(generated).toList()).stream()
        .flatMap(type -> type.getRecordComponents().stream())
        .anyMatch(EarlierOutput::isLeftOver);
  }

  private static boolean isLeftOver(RecordComponentElement component) {
    ExecutableElement accessor = component.getAccessor();
    return accessor == null && component.getClass().getName().startsWith("com.sun.tools.javac.");
  }
}
