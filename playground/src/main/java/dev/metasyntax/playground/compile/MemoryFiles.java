package dev.metasyntax.playground.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** Keeps all that one run of the compiler writes in memory. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, File> written = new HashMap<>();

  MemoryFiles(JavaFileManager disk) {
    super(disk);
  }

  static JavaFileObject source(String className, String text) {
    File file = new File(pathOf(className, Kind.SOURCE), Kind.SOURCE);
    file.bytes = text.getBytes(UTF_8);
    return file;
  }

  private static String pathOf(String className, Kind kind) {
    return className.replace('.', '/') + kind.extension;
  }

  /** Returns a loader of the classes that were written. It can be collected with them. */
  ClassLoader loader(ClassLoader parent) {
    return new Loader(parent, written);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, Kind kind, @Nullable FileObject sibling) {
    return written.computeIfAbsent(pathOf(className, kind), path -> new File(path, kind));
  }

  @Override
  public FileObject getFileForOutput(
      Location location, String packageName, String name, @Nullable FileObject sibling) {
    String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    // The processor asks by name for earlier sources and classes, before it creates them.
    Kind kind =
        name.endsWith(".java") ? Kind.SOURCE : name.endsWith(".class") ? Kind.CLASS : Kind.OTHER;
    return written.computeIfAbsent(folder + name, path -> new File(path, kind));
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return (one instanceof File || other instanceof File)
        ? one.toUri().equals(other.toUri())
        : super.isSameFile(one, other);
  }

  private static final class File extends SimpleJavaFileObject {
    private byte @Nullable [] bytes;

    File(String path, Kind kind) {
      super(uri(path), kind);
    }

    private static URI uri(String path) {
      try {
        return new URI("memory", null, "/" + path, null);
      } catch (URISyntaxException e) {
        throw new IllegalArgumentException(e);
      }
    }

    private byte[] content() throws FileNotFoundException {
      if (bytes == null) {
        throw new FileNotFoundException(getName());
      }
      return bytes;
    }

    @Override
    public InputStream openInputStream() throws IOException {
      return new ByteArrayInputStream(content());
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
      return new String(content(), UTF_8);
    }

    @Override
    public OutputStream openOutputStream() {
      return new ByteArrayOutputStream() {
        @Override
        public void close() {
          bytes = toByteArray();
        }
      };
    }

    @Override
    public Writer openWriter() {
      return new OutputStreamWriter(openOutputStream(), UTF_8);
    }
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, File> files;

    Loader(ClassLoader parent, Map<String, File> files) {
      super(parent);
      this.files = files;
    }

    /** What was compiled now wins over an older class of its name on the user's class path. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      File file = files.get(pathOf(name, Kind.CLASS));
      if (file == null || file.bytes == null) {
        return super.loadClass(name, resolve);
      }
      synchronized (this) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, file.bytes, 0, file.bytes.length);
      }
    }
  }
}
