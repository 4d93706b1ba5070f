package weir.model.topology.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import weir.model.input.SourceFile;
import weir.model.input.Spelling;
import weir.model.input.TextFile;
import weir.model.input.Unexplained;
import weir.model.topology.TopologyBuilder;

/** SNDlib's native format. Only the sections NODES and LINKS matter; each record has a line. */
final class SndlibNative {
  private static final Pattern SECTION = Pattern.compile("(?i)(NODES|LINKS)\\s*+\\(\\s*+(\\))?");
  private static final Pattern OTHER_START =
      Pattern.compile("(?i)\\?SNDlib|(META|DEMANDS|ADMISSIBLE_PATHS)\\b");
  private static final Pattern NODE =
      Pattern.compile(
          "([^\\s()]++)\\s*+(?:\\(\\s*+(?:([^\\s(),]++)[\\s,]++([^\\s()]++)\\s*+)?\\))?");
  private static final Pattern LINK =
      Pattern.compile(
          "[^\\s()]++\\s*+\\(\\s*+([^\\s()]++)\\s++([^\\s()]++)\\s*+\\)([^()]*+)(?:\\(([^()]*+)\\))?");

  private final TextFile file;
  private final TopologyBuilder network;
  private final Set<String> closed = new HashSet<>();
  private String section = "";
  private int line;
  private long depth;
  private int strays;
  private int firstStray;
  private String strayText = "";

  private SndlibNative(TextFile file, TopologyBuilder network) {
    this.file = file;
    this.network = network;
  }

  static void read(SourceFile file, TopologyBuilder network) {
    SndlibNative reader = new SndlibNative(file.textFile(), network);
    file.text().lines().forEach(reader::take);
    for (String section : List.of("NODES", "LINKS")) {
      if (!reader.closed.contains(section)) {
        throw file.problem(
            "its section "
                + section
                + " ( ... ) is missing or cut off. An SNDlib network needs it.");
      }
    }
    if (reader.strays > 0) {
      new Unexplained(file.remarks())
          .lines(reader.strays, reader.firstStray, reader.strayText, "outside all sections");
    }
  }

  private void take(String whole) {
    line++;
    String text = (whole.contains("#") ? whole.substring(0, whole.indexOf('#')) : whole).strip();
    Matcher start = SECTION.matcher(text);
    if (section.isEmpty() && start.matches()) {
      section = start.group(1).toUpperCase(Locale.ROOT);
      text = Objects.requireNonNullElse(start.group(2), "");
    }
    if (text.isEmpty()) {
      return;
    }
    if (section.isEmpty()) {
      pass(text);
    } else if (text.equals(")")) {
      closed.add(section);
      section = "";
    } else if (section.equals("NODES")) {
      Matcher node = match(NODE, text, "NAME ( LONGITUDE LATITUDE )");
      Map<String, String> position =
          node.group(2) == null ? Map.of() : Map.of("x", node.group(2), "y", node.group(3));
      network.node(node.group(1), position);
    } else {
      link(match(LINK, text, "NAME ( SOURCE TARGET ) CAPACITY COST COST COST ( MODULES )"));
    }
  }

  /** A line of another section, or of none. */
  private void pass(String text) {
    if (depth <= 0 && !OTHER_START.matcher(text).lookingAt() && strays++ == 0) {
      firstStray = line;
      strayText = text;
    }
    depth +=
        text.chars().filter(c -> c == '(').count() - text.chars().filter(c -> c == ')').count();
  }

  private void link(Matcher link) {
    String[] modules = Objects.requireNonNullElse(link.group(4), "").strip().split("\\s+", -1);
    List<String> capacities =
        IntStream.range(0, modules.length / 2).mapToObj(i -> modules[2 * i]).toList();
    String installed = link.group(3).strip().split("\\s+", 2)[0];
    network.add(SndlibXml.edge(link.group(1), link.group(2), installed, capacities));
  }

  private Matcher match(Pattern pattern, String text, String form) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw file.problem(
          line, "cannot read " + Spelling.quote(text) + " in " + section + ". Write " + form + ".");
    }
    return matcher;
  }
}
