package weir.model.document.json;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.JsonAt;
import weir.model.input.Spelling;

/**
 * Leads from a key that was guessed to the one that was meant. Spelling alone misleads: the nearest
 * key to {@code loop} is {@code floor}.
 */
public final class KeyAdvice {
  /** For a key, the other words that people use for it. */
  private static final Map<String, String> OTHER_WORDS =
      table(
          """
          slots: duration horizon steps time length
          topology: network graph
          services: chains sfcs traffic
          events: failures outages
          vms: nodes servers
          links: edges
          file: path graphml gml
          random: erdosrenyi gnp gnm
          degree: p probability edges links
          capacity: cpu bandwidth bw
          price: cost
          latency: delay
          allowed: vnfs allowedvnfs functions
          initial: vnf installed placement initialvnf initialvnfs
          installation: installtime installfee installcost setup switching reconfiguration
          time: slots delay duration
          fee: cost price
          chain: vnfs stages functions work scale
          vnf: name function type
          ingress: source sources from
          egress: destination target sink to
          arrivals: traffic demand
          rate: load
          bursty: mmpp markov burst onoff
          daily: diurnal cycle sine periodic
          trace: file path csv matrix matrices
          fromFile: attribute topology fromtopology
          swing: amplitude
          shift: phase offset peak
          factor: scale unit multiplier
          default: fallback missing
          repeat: loop cycle wrap
          hold: slotsperrow step stretch
          slotSeconds: align interval slotlength resolution
          floor: min minimum clip
          mean: rescale average
          scale: factor multiplier
          start: offset skip from
          column: zone series
          slot: at time when start
          vm: node
          link: edge
          state: down up fail repair type action status
          """);

  /** How to write the keys whose shape cannot be guessed. */
  private static final Map<String, String> EXAMPLES =
      table(
          """
          topology: {"mesh": 7}
          fatTree: 4
          uniform: [0, 2]
          random: 50, "degree": 4, "seed": 1
          each: {"NAME": {"capacity": 5}}
          allowed: ["f1", "f2"]
          installation: {"time": 5, "fee": 1}
          chain: ["f1", {"vnf": "f2", "work": 2, "scale": 0.5}]
          egress: "NAME"
          events: [{"slot": 100, "link": "a<->b", "state": "down"}]
          state: "down"
          bursty: {"poisson": 2}, "ratio": 5, "burstSlots": 20, "calmSlots": 80
          daily: {"poisson": 2}, "swing": 0.5, "period": 1440
          fromFile: true, "factor": 1e-9, "default": 10
          trace: "prices.csv", "hold": 4, "repeat": true
          """);

  private static final Set<String> OF_POLICIES =
      Set.of("policy", "policies", "swap", "swaps", "epsilon");

  private KeyAdvice() {}

  /** Checks that an entry is an object, and refuses any key but the known ones. */
  public static void allowOnly(JsonAt entry, List<String> known) {
    if (entry.element().isJsonArray() && entry.path().matches("vms|links")) {
      throw Read.refuse(
          entry, "this key holds settings, such as capacity. Put the list under \"topology\".");
    }
    if (!entry.element().isJsonObject()) {
      throw expected(entry, "an object with keys out of " + String.join(", ", known));
    }
    for (String key : entry.keys()) {
      if (!known.contains(key)) {
        throw unknown(entry, key, known);
      }
    }
  }

  /** Whether an object is another program's file: it has lists, and no scenario's own keys. */
  public static boolean isForeign(JsonAt root) {
    List<String> own = List.of("topology", "services", "events", "slots", "warmup");
    return root.keys().stream().allMatch(key -> Spelling.nearest(key, own).isEmpty())
        && root.keys().stream()
            .anyMatch(
                key ->
                    Spelling.nearest(key, ScenarioKeys.SCENARIO).isEmpty()
                        && root.get(key).element().toString().contains("[{"));
  }

  /** A refusal of a value's shape, with an example for its key where there is one. */
  public static BadInputException expected(JsonAt entry, String what) {
    String key = entry.path().substring(entry.path().lastIndexOf('.') + 1);
    return new BadInputException(
        Code.INVALID, entry.path(), entry.expected(what).getMessage() + example(key));
  }

  static BadInputException unknown(JsonAt entry, String key, List<String> known) {
    return Read.refuse(
        Code.UNKNOWN_NAME,
        entry.get(key),
        "unknown key %s. %sKnown: %s.%s"
            .formatted(
                Spelling.quote(key),
                cure(key, known),
                String.join(", ", known),
                example(entry, key, known)));
  }

  private static String cure(String key, List<String> known) {
    if (OF_POLICIES.contains(key)) {
      return "A scenario holds no policy: give that, with its parameters and swaps, when you start a run. ";
    }
    if (key.matches("\\w+\\[.*")) {
      return "In a path, an index follows a dot, as in services.0.rate. ";
    }
    if (key.equals("constant")) {
      return "Write a constant as a plain number. ";
    }
    return meant(key, known)
        .map(meant -> "Did you mean '" + meant + "'? ")
        .orElse(known.contains("uniform") ? "If it is a plug-in's model, load that first. " : "");
  }

  private static Optional<String> meant(String key, List<String> known) {
    String word = Spelling.key(key).replace("-", "");
    return known.stream()
        .filter(each -> List.of(OTHER_WORDS.getOrDefault(each, "").split(" ", 0)).contains(word))
        .findFirst()
        .or(() -> Spelling.nearest(key, known));
  }

  /** Inside {@code "daily": {...}}, the fault is most likely the shape of {@code daily} itself. */
  private static String example(JsonAt entry, String key, List<String> known) {
    String owner = entry.path().replaceFirst(".*\\.", "");
    if (OF_POLICIES.contains(key)) {
      return "";
    }
    return example(owner.matches("daily|bursty") ? owner : meant(key, known).orElse(""));
  }

  private static String example(String key) {
    return EXAMPLES.containsKey(key) ? " Example: \"" + key + "\": " + EXAMPLES.get(key) : "";
  }

  private static Map<String, String> table(String lines) {
    return lines
        .lines()
        .map(line -> line.split(": ", 2))
        .collect(Collectors.toUnmodifiableMap(parts -> parts[0], parts -> parts[1]));
  }
}
