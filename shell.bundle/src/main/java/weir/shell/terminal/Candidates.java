package weir.shell.terminal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jline.reader.Candidate;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.model.document.ScenarioDocument;
import weir.model.extension.BrokenExtensionException;
import weir.shell.dispatch.Commands;
import weir.sim.Catalog;
import weir.sim.ParameterInfo;
import weir.sim.PolicyInfo;
import weir.sim.Weir;

/** The words that may stand for an argument, by its label. */
final class Candidates {
  /** The settings that are changed most. Any other path can be typed. */
  private static final List<String> PATHS =
      List.of(
          "slots",
          "topology.mesh",
          "topology.ring",
          "topology.grid",
          "topology.file",
          "vms.capacity",
          "vms.price",
          "vms.instances",
          "vms.installation.time",
          "links.capacity",
          "links.price",
          "links.latency",
          "services.*.rate",
          "services.0.rate");

  private final Commands commands;
  private final Catalog catalog;
  private final Weir weir;

  Candidates(Commands commands, Catalog catalog, Weir weir) {
    this.weir = weir;
    this.commands = commands;
    this.catalog = catalog;
  }

  /**
   * The candidates for a value.
   *
   * @param prefix what stands before the value in the same word, such as {@code --policy=}
   */
  List<Candidate> of(String label, String prefix, String typed) {
    if (label.startsWith("FILE")) {
      return files(prefix, typed, true);
    }
    if (label.startsWith("PATH=")) {
      return PATHS.stream().map(path -> partial(prefix + path + "=", path, null)).toList();
    }
    int slotEnd = typed.indexOf('=') + 1;
    return switch (label) {
      case "COMMAND" -> commands(typed);
      case "RUN" -> weir.runs().stream().map(live -> new Candidate(prefix + live.name())).toList();
      case "DIR" -> files(prefix, typed, false);
      case "SCENARIO" -> scenarios(prefix, typed);
      case "POLICY" -> policies(prefix, typed);
      case "SLOT=POLICY" ->
          slotEnd == 0
              ? List.of()
              : policies(prefix + typed.substring(0, slotEnd), typed.substring(slotEnd));
      default -> List.of();
    };
  }

  /** Before the first letter, the scoped names would only bury the others. */
  private List<Candidate> commands(String typed) {
    Set<String> names = commands.names();
    if (!typed.isEmpty()) {
      commands
          .others()
          .keySet()
          .forEach(it -> names.addAll(List.of(it, it.replaceFirst(".*?:", ""))));
      commands.all().forEach(it -> names.add(Commands.SCOPE + ":" + it.name()));
    }
    return names.stream().map(Candidate::new).toList();
  }

  private static List<Candidate> scenarios(String prefix, String typed) {
    List<Candidate> candidates = new ArrayList<>(files(prefix, typed, true));
    ScenarioDocument.builtIn().forEach(name -> candidates.add(new Candidate(prefix + name)));
    return candidates;
  }

  /** A policy's name gets no space after it, since a colon may follow. */
  private List<Candidate> policies(String prefix, String typed) {
    int colon = typed.indexOf(':');
    if (colon < 0) {
      return catalog.policies().stream()
          .map(entry -> partial(prefix + entry.name(), entry.name(), entry.summary()))
          .toList();
    }
    List<ParameterInfo> parameters = parameters(typed.substring(0, colon));
    int keyStart = Math.max(colon, typed.lastIndexOf(',')) + 1;
    String before = prefix + typed.substring(0, keyStart);
    String pair = typed.substring(keyStart);
    List<Candidate> candidates = new ArrayList<>();
    for (ParameterInfo parameter : parameters) {
      String key = parameter.name() + "=";
      if (pair.startsWith(key)) {
        choices(parameter)
            .forEach(value -> candidates.add(partial(before + key + value, value, null)));
      } else if (!before.contains(":" + key) && !before.contains("," + key)) {
        candidates.add(partial(before + key, key + parameter.defaultText(), parameter.help()));
      }
    }
    return candidates;
  }

  private List<ParameterInfo> parameters(String policy) {
    try {
      return catalog.parameters(policy);
    } catch (BadInputException | BrokenExtensionException e) {
      return List.of();
    }
  }

  private List<String> choices(ParameterInfo parameter) {
    return switch (parameter.type()) {
      case "boolean" -> List.of("false", "true");
      case "policy" -> catalog.policies().stream().map(PolicyInfo::name).toList();
      default -> List.of();
    };
  }

  private static List<Candidate> files(String prefix, String typed, boolean plainFiles) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    boolean dotFiles = typed.startsWith(".", folder.length());
    List<Candidate> candidates = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder + "."))) {
      for (Path file : files) {
        boolean directory = Files.isDirectory(file);
        String name = file.getFileName() + (directory ? "/" : "");
        if ((directory || plainFiles) && (dotFiles || !name.startsWith("."))) {
          candidates.add(
              new Candidate(prefix + folder + name, name, null, null, null, null, !directory));
        }
      }
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
    return candidates;
  }

  private static Candidate partial(String value, String shown, @Nullable String help) {
    return new Candidate(value, shown, null, help, null, null, false);
  }
}
