package weir.shell.plugin.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.extension.JarWriter;
import weir.model.input.Hashes;
import weir.model.input.UserFiles;
import weir.shell.plugin.source.SourceBundler;
import weir.shell.plugin.source.Toolbox;

/** The Maven project of a new plug-in. It carries Weir's kit, so it builds anywhere. */
public final class Scaffold {
  private static final Pattern NAME = Pattern.compile("[A-Za-z]([\\w.-]{0,58}\\w)?");
  private static final String PACKAGE = "policies";
  private static final String SOURCES = "OSGI-OPT/src/";

  private final String name;
  private final String source;
  private final String test;
  private final String className;

  /**
   * Checks the name.
   *
   * @param kind picks the templates
   * @throws BadInputException if it cannot be a plug-in's and a folder's
   */
  public Scaffold(String name, String kind) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          Code.SYNTAX,
          "name",
          ("'%s' cannot be the %s's name. Give up to 60 letters from a to z, digits, '-', '.' or '_', starting with"
                  + " a letter and not ending in '-' or '.', such as my-%s. To choose the folder, use --into DIR.")
              .formatted(name, kind, kind));
    }
    this.name = name;
    source = templateFrom(resource(kind + ".java.txt"));
    test = resource(kind + "-test.java.txt");
    className = classNameFor(name);
  }

  /** The plug-in's source, from the project's folder. */
  public String source() {
    return "src/main/java/" + PACKAGE + "/" + className + ".java";
  }

  /** What {@code mvn package} builds, from the project's folder. */
  public String jar() {
    return "target/" + name + ".jar";
  }

  /**
   * Makes the project as a new folder in another, and gives its path.
   *
   * @throws BadInputException if something has that path already, or it cannot be written
   */
  public Path writeInto(Path parent) {
    Path project = parent.resolve(name);
    try {
      Files.createDirectories(parent.toAbsolutePath().resolve("."));
      if (Files.exists(project, LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException(
            Code.CONFLICT,
            "name",
            project
                + " exists already, and was left as it is. Choose another name, or another folder with --into DIR.");
      }
      fill(Files.createDirectory(project));
      return project;
    } catch (IOException failure) {
      throw UserFiles.unwritable(project, failure);
    }
  }

  private void fill(Path project) throws IOException {
    try (InputStream kit = Toolbox.open(Toolbox.KIT)) {
      String version = publish(kit.readAllBytes(), project.resolve("lib/weir/weir-kit"));
      write(project.resolve("pom.xml"), resource("pom.xml.txt").replace("{{kit}}", version));
      write(project.resolve(".gitignore"), "target/\n");
      // Or Maven would not look into lib/ when it is offline.
      write(project.resolve(".mvn/maven.config"), "-Daether.offline.protocols=file\n");
      write(project.resolve(source()), source);
      write(project.resolve("src/test/java/" + PACKAGE + "/" + className + "Test.java"), test);
    } catch (IOException failure) {
      // Half a project would be in the way of the next try.
      UserFiles.discard(project);
      throw failure;
    }
  }

  /** Writes the kit, its POM and its sources as a Maven repository has them. Gives the version. */
  private static String publish(byte[] kit, Path artifact) throws IOException {
    Map<String, byte[]> sources = new HashMap<>();
    String pom = "";
    ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(kit));
    for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
      if (entry.getName().startsWith(SOURCES) && !entry.isDirectory()) {
        sources.put(entry.getName().substring(SOURCES.length()), zip.readAllBytes());
      } else if (entry.getName().equals("META-INF/weir-kit.pom")) {
        pom = new String(zip.readAllBytes(), UTF_8);
      }
    }
    String version = first("<version>(.*)<", pom) + "-" + Hashes.sha256(kit).substring(0, 12);
    String stem = Files.createDirectories(artifact.resolve(version)) + "/weir-kit-" + version;
    Files.write(Path.of(stem + ".jar"), kit);
    Files.write(Path.of(stem + "-sources.jar"), JarWriter.pack(sources));
    Files.writeString(Path.of(stem + ".pom"), pom.replaceFirst("(?<=<version>)[^<]*", version));
    return version;
  }

  /** Takes the package, the class's name and the plug-in's name out of an example. */
  private static String templateFrom(String example) {
    return ("package " + PACKAGE + ";\n\n" + example.substring(example.indexOf("import ")))
        .replaceAll("\\b" + first("public .*class (\\w+)", example) + "\\b", "{{class}}")
        .replaceAll("(?<=\")" + first("name = \"(.*?)\"", example) + "\\b", "{{name}}");
  }

  private static String first(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  /** The name in camel case, unless that would hide a type that the templates use. */
  private String classNameFor(String name) {
    String camel =
        Arrays.stream(name.split("[._-]+"))
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    return Pattern.compile("\\b" + camel + "\\b").matcher(source + test).find()
        ? "My" + camel
        : camel;
  }

  private static String resource(String file) {
    try (InputStream text =
        Objects.requireNonNull(Scaffold.class.getResourceAsStream(file), file)) {
      return new String(text.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private void write(Path file, String template) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    String bundle = SourceBundler.symbolicName(PACKAGE + "." + className, name);
    Files.writeString(
        file,
        template
            .replace("{{name}}", name)
            .replace("{{class}}", className)
            .replace("{{bundle}}", bundle));
  }
}
