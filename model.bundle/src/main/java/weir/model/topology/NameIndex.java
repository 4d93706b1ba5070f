package weir.model.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Spelling;

/**
 * Finds VMs and links by what users call them. A VM is named by its id, else by a label that it
 * alone has; {@code *} in a name stands for any text. A link is {@code a->b}, and {@code a<->b} is
 * both directions. Refusals say what is wrong, and leave it to the caller to say where.
 */
public final class NameIndex {
  private static final String ONE_WAY = "->";
  private static final String BOTH_WAYS = "<->";

  private final List<String> ids;
  private final List<String> labels;
  private final Links links;
  private final Map<String, List<Integer>> exact = new HashMap<>();
  private long patternTests;

  public NameIndex(List<String> ids, List<String> labels, Links links) {
    this.ids = ids;
    this.labels = labels;
    this.links = links;
    for (int vm = 0; vm < ids.size(); vm++) {
      if (!labels.get(vm).equals(ids.get(vm))) {
        exact.computeIfAbsent(labels.get(vm), label -> new ArrayList<>()).add(vm);
      }
    }
    for (int vm = 0; vm < ids.size(); vm++) {
      exact.put(ids.get(vm), List.of(vm));
    }
  }

  public static NameIndex of(List<Node> nodes, Links links) {
    return new NameIndex(
        nodes.stream().map(Node::id).toList(), nodes.stream().map(Node::label).toList(), links);
  }

  /** The one VM with this name. */
  public int vm(String name) {
    List<Integer> found = exact.get(Spelling.name(name));
    if (found == null) {
      throw new BadInputException(
          Code.UNKNOWN_NAME,
          "",
          "there is no VM '%s'. %s"
              .formatted(
                  Spelling.name(name), Spelling.suggest(name, new TreeSet<>(exact.keySet()))));
    }
    if (found.size() > 1) {
      throw new BadInputException(
          Code.CONFLICT,
          "",
          "%s VMs have the label '%s'. Use the id of one: %s."
              .formatted(
                  found.size(),
                  Spelling.name(name),
                  found.stream().limit(12).map(ids::get).collect(Collectors.joining(", "))));
    }
    return found.get(0);
  }

  /** The VMs that a name or pattern stands for: at least one, in rising order. */
  public int[] vms(String name) {
    if (!isPattern(name)) {
      return new int[] {vm(name)};
    }
    countTests(ids.size(), name);
    String[] pieces = Spelling.name(name).split("\\*", -1);
    int[] found =
        IntStream.range(0, ids.size())
            .filter(vm -> matches(pieces, ids.get(vm)) || matches(pieces, labels.get(vm)))
            .toArray();
    if (found.length == 0) {
      throw new BadInputException(
          Code.UNKNOWN_NAME,
          "",
          "no VM matches '%s'. %s"
              .formatted(name, Spelling.suggest(pieces[0], new TreeSet<>(exact.keySet()))));
    }
    return found;
  }

  /** The directed links that a name or pattern stands for: at least one, in rising order. */
  public int[] links(String name) {
    if (isPattern(name)) {
      countTests(links.count(), name);
    }
    if (name.equals("*")) {
      return IntStream.range(0, links.count()).toArray();
    }
    String arrow = isBothWays(name) ? BOTH_WAYS : ONE_WAY;
    int at = arrowAt(name, arrow);
    if (at < 0) {
      throw new BadInputException(
          Code.SYNTAX,
          "",
          "'"
              + name
              + "' is not the name of a link. Write \"a->b\" for one direction, or \"a<->b\" for both.");
    }
    int[] sources = vms(name.substring(0, at));
    int[] targets = vms(name.substring(at + arrow.length()));
    IntStream back = arrow.equals(BOTH_WAYS) ? between(targets, sources) : IntStream.empty();
    int[] found = IntStream.concat(between(sources, targets), back).sorted().distinct().toArray();
    if (found.length == 0) {
      List<String> known =
          links
              .leaving(sources[0])
              .mapToObj(l -> ids.get(sources[0]) + arrow + ids.get(links.to(l)))
              .toList();
      throw new BadInputException(
          Code.UNKNOWN_NAME,
          "",
          "the topology has no link '" + name + "'. " + Spelling.suggest(name, known));
    }
    return found;
  }

  public boolean isPattern(String name) {
    return name.contains("*") && !exact.containsKey(Spelling.name(name));
  }

  public boolean isBothWays(String name) {
    return name.contains(BOTH_WAYS);
  }

  public boolean isLink(String name) {
    return name.contains(ONE_WAY) && !exact.containsKey(Spelling.name(name));
  }

  /** What else a VM can be called: its label, where that names no other VM. */
  public List<String> aliases(int vm) {
    String label = labels.get(vm);
    return !label.equals(ids.get(vm)) && List.of(vm).equals(exact.get(label))
        ? List.of(label)
        : List.of();
  }

  /** A VM's own name may hold an arrow, so the one that follows a known name is preferred. */
  private int arrowAt(String name, String arrow) {
    int first = name.indexOf(arrow);
    int last = name.lastIndexOf(arrow);
    return first == last || exact.containsKey(name.substring(0, first).strip()) ? first : last;
  }

  private IntStream between(int[] sources, int[] targets) {
    if (targets.length == 1) {
      return Arrays.stream(sources).map(vm -> links.find(vm, targets[0])).filter(link -> link >= 0);
    }
    return Arrays.stream(sources)
        .flatMap(links::leaving)
        .filter(link -> Arrays.binarySearch(targets, links.to(link)) >= 0);
  }

  private void countTests(long tests, String name) {
    patternTests += tests;
    SizeLimit.PATTERN_TESTS.check(patternTests, () -> Spelling.quote(name), "Use fewer patterns.");
  }

  private static boolean matches(String[] pieces, String name) {
    int at = name.startsWith(pieces[0]) ? pieces[0].length() : -1;
    for (int i = 1; i < pieces.length - 1 && at >= 0; i++) {
      int found = name.indexOf(pieces[i], at);
      at = found < 0 ? -1 : found + pieces[i].length();
    }
    String end = pieces[pieces.length - 1];
    return at >= 0 && name.length() - end.length() >= at && name.endsWith(end);
  }
}
