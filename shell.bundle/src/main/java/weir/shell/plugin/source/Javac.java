package weir.shell.plugin.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import weir.api.BadInputException;

/** Compiles one source text in memory. */
final class Javac {
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g", "-nowarn", "-Xmaxerrs", "5");

  /** A replay or a cluster may run the classes on any Java that runs Weir. */
  private static final int OLDEST_JAVA = 17;

  private Javac() {}

  /**
   * Gives the class files by their paths.
   *
   * @throws BadInputException with the compiler's messages
   */
  static Map<String, byte[]> compile(String name, String text, List<File> classPath)
      throws IOException {
    if (Runtime.version().feature() > OLDEST_JAVA) {
      try {
        return compile(name, text, classPath, List.of("--release", Integer.toString(OLDEST_JAVA)));
      } catch (BadInputException | IllegalArgumentException needsLaterJava) {
        // Then it runs only on this Java, or has an error that shows below as well.
      }
    }
    return compile(name, text, classPath, List.of());
  }

  private static Map<String, byte[]> compile(
      String name, String text, List<File> classPath, List<String> target) throws IOException {
    List<String> options = Stream.concat(OPTIONS.stream(), target.stream()).toList();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Map<String, byte[]> classes = new TreeMap<>();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      files.setLocation(StandardLocation.CLASS_PATH, classPath);
      files.setLocation(StandardLocation.SOURCE_PATH, List.of());
      List<Source> sources = List.of(new Source(name, text));
      if (!compiler
          .getTask(messages, new Output(files, classes), null, options, null, sources)
          .call()) {
        throw new BadInputException("it does not compile:\n" + messages.toString().strip());
      }
    }
    return classes;
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String name;
    private final String text;

    Source(String name, String text) {
      super(Path.of(name).toUri(), Kind.SOURCE);
      this.name = name;
      this.text = text;
    }

    @Override
    public String getName() {
      return name;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** As with {@code java File.java}, the file need not be named after its class. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classes;

    Output(JavaFileManager files, Map<String, byte[]> classes) {
      super(files);
      this.classes = classes;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      String path = className.replace('.', '/') + kind.extension;
      return new SimpleJavaFileObject(URI.create("memory:/" + path), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(path, toByteArray());
            }
          };
        }
      };
    }
  }
}
