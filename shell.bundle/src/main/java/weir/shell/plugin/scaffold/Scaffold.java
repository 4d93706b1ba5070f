package weir.shell.plugin.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import weir.api.BadInputException;
import weir.model.input.UserFiles;
import weir.shell.plugin.source.SourceBundler;
import weir.shell.plugin.source.Toolbox;

/** The project of a policy with some name. It carries Weir's kit, so it builds anywhere. */
public final class Scaffold {
  private static final Pattern NAME = Pattern.compile("[A-Za-z]([\\w.-]{0,58}\\w)?");
  private static final String PACKAGE = "policies";
  private static final String POLICY = "Policy.java.txt";
  private static final String TEST = "PolicyTest.java.txt";

  private final String name;
  private final String className;

  /**
   * Checks the name.
   *
   * @throws BadInputException if it cannot be a policy's and a folder's
   */
  public Scaffold(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          ("'%s' cannot be a policy's name. Give up to 60 letters from a to z, digits, '-', '.' or '_', starting with"
                  + " a letter and not ending in '-' or '.', such as my-policy. To choose the folder, use --into DIR.")
              .formatted(name));
    }
    this.name = name;
    className = classNameFor(name);
  }

  /** The policy's source, from the project's folder. */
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
    try {
      write(project.resolve("pom.xml"), filled("pom.xml.txt"));
      write(project.resolve(".gitignore"), "target/\n".getBytes(UTF_8));
      write(project.resolve(source()), filled(POLICY));
      write(
          project.resolve("src/test/java/" + PACKAGE + "/" + className + "Test.java"),
          filled(TEST));
      try (InputStream kit = Toolbox.open(Toolbox.KIT)) {
        write(project.resolve("lib/" + Toolbox.KIT), kit.readAllBytes());
      }
    } catch (IOException failure) {
      // Half a project would be in the way of the next try.
      UserFiles.discard(project);
      throw failure;
    }
  }

  /** The name in camel case, unless that would hide a type that the templates use. */
  private static String classNameFor(String name) {
    String camel =
        Arrays.stream(name.split("[._-]+"))
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    boolean taken =
        Pattern.compile("\\b" + camel + "\\b").matcher(template(POLICY) + template(TEST)).find();
    return taken ? "My" + camel : camel;
  }

  private byte[] filled(String template) {
    return template(template)
        .replace("{{name}}", name)
        .replace("{{class}}", className)
        .replace("{{bundle}}", SourceBundler.symbolicName(PACKAGE + "." + className, name))
        .getBytes(UTF_8);
  }

  private static String template(String file) {
    try (InputStream text =
        Objects.requireNonNull(Scaffold.class.getResourceAsStream(file), file)) {
      return new String(text.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static void write(Path file, byte[] content) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Files.write(file, content, StandardOpenOption.CREATE_NEW);
  }
}
