package weir.model.document.json;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import weir.model.trace.Traces;

/** The keys of a scenario, by the object that they stand in. A test holds the schema to these. */
public final class ScenarioKeys {
  public static final List<String> SCENARIO =
      List.of(
          "format",
          "name",
          "description",
          "seed",
          "slots",
          "warmup",
          "topology",
          "vms",
          "links",
          "services",
          "events",
          "$schema");
  public static final List<String> VM =
      List.of("capacity", "price", "instances", "allowed", "initial", "installation");
  public static final List<String> INSTALLATION = List.of("time", "fee");
  public static final List<String> LINK = List.of("capacity", "price", "latency");
  public static final List<String> LISTED_VM = List.of("name", "label", "position");
  public static final List<String> SERVICE =
      List.of("name", "chain", "arrivals", "rate", "ingress", "egress", "deadline");
  public static final List<String> STAGE = List.of("vnf", "work", "scale");
  public static final List<String> EVENT =
      List.of("slot", "vm", "link", "service", "state", "capacity", "price", "arrivals", "rate");

  /** The kinds of topology, each with its keys. */
  public static final Kinds TOPOLOGY =
      new Kinds(
          List.of(
              List.of("mesh"),
              List.of("ring"),
              List.of("grid"),
              List.of("fatTree"),
              List.of("random", "degree", "seed"),
              List.of("file", "names", "kmPerMs", "format"),
              List.of("vms", "links")));

  /** The kinds of value, each with its keys. */
  public static final Kinds VALUE =
      new Kinds(
          List.of(
              List.of("uniform"),
              List.of("poisson"),
              List.of("bursty", "ratio", "burstSlots", "calmSlots"),
              List.of("daily", "swing", "period", "shift"),
              List.of("fromFile", "factor", "default"),
              Traces.KEYS));

  /** The keys whose value is a value in the sense of {@link #VALUE}. */
  static final Set<String> HOLDING_VALUE =
      Set.of("capacity", "price", "latency", "arrivals", "bursty", "daily", "default");

  private ScenarioKeys() {}

  /** Every key that some object of a scenario can have. */
  static List<String> all() {
    return Stream.of(
            List.of(
                SCENARIO,
                VM,
                INSTALLATION,
                LINK,
                LISTED_VM,
                SERVICE,
                STAGE,
                EVENT,
                List.of("each", "fromTrace")),
            TOPOLOGY.keys(),
            VALUE.keys())
        .flatMap(List::stream)
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
