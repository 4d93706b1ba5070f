package weir.model.document.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.json.KeyAdvice;
import weir.model.document.json.Read;
import weir.model.input.JsonAt;
import weir.model.scenario.Service;
import weir.model.topology.NameIndex;
import weir.model.trace.Trace;
import weir.model.trace.Traces;
import weir.model.value.Uniform;
import weir.model.value.Value;

/** Reads the entries of {@code services}. */
final class ServiceReader {
  private static final Value USUAL_ARRIVALS = new Uniform(0, 2);

  private final int vms;
  private final NameIndex names;
  private final ValueReader values;
  private final Sources sources;
  private final List<Service> services = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Traffic> unscaled = new LinkedHashMap<>();

  ServiceReader(int vms, NameIndex names, ValueReader values, Sources sources) {
    this.vms = vms;
    this.names = names;
    this.values = values;
    this.sources = sources;
  }

  List<Service> services() {
    return List.copyOf(services);
  }

  /** The traffic of each entry by its name, before its {@code rate}. */
  Map<String, Traffic> unscaled() {
    return unscaled;
  }

  void read(JsonAt spec, List<Service.Stage> chain) {
    String name = spec.find("name").map(Read::name).orElse("service" + unscaled.size());
    if (unscaled.containsKey(name)) {
      throw duplicate(spec, name);
    }
    int[] ingress = spec.find("ingress").map(this::ingress).orElseGet(this::allVms);
    Optional<JsonAt> split =
        spec.find("egress")
            .filter(egress -> egress.element().isJsonObject() && !egress.has("fromFile"));
    Map<String, OptionalInt> egresses = new LinkedHashMap<>();
    List<List<Value>> arrivals = new ArrayList<>();
    if (split.isPresent()) {
      byEgress(spec, split.get(), ingress)
          .forEach(
              (egress, trace) -> {
                egresses.put(name + "->" + egress, OptionalInt.of(names.vm(egress)));
                arrivals.add(ValueReader.checked(spec, trace.series()));
              });
    } else {
      egresses.put(name, spec.find("egress").map(this::egress).orElse(OptionalInt.empty()));
      arrivals.add(
          spec.find("arrivals")
              .map(value -> values.read(value, Quantity.ARRIVALS, ingress))
              .orElse(Collections.nCopies(ingress.length, USUAL_ARRIVALS)));
    }
    Traffic given =
        new Traffic(
            services.size(), Arrays.stream(ingress).boxed().toList(), arrivals, split.isPresent());
    unscaled.put(name, given);
    Traffic traffic = spec.find("rate").map(given::atRate).orElse(given);
    OptionalInt deadline =
        spec.find("deadline")
            .map(slots -> OptionalInt.of((int) slots.whole(0, 1_000_000_000)))
            .orElse(OptionalInt.empty());
    egresses.forEach(
        (part, egress) -> {
          if (!taken.add(part)) {
            throw duplicate(spec, part);
          }
          services.add(
              new Service(
                  part,
                  chain,
                  traffic.of(services.size() - given.firstService()),
                  egress,
                  deadline));
        });
  }

  private Map<String, Trace> byEgress(JsonAt service, JsonAt egress, int[] ingress) {
    Read.flag(egress, "fromTrace");
    JsonAt matrices =
        service
            .find("arrivals")
            .filter(arrivals -> arrivals.has("trace"))
            .orElseThrow(
                () ->
                    Read.refuse(
                        Code.MISSING,
                        egress,
                        "this needs \"arrivals\": {\"trace\": PATH} with traffic matrices. Or name one VM."));
    KeyAdvice.allowOnly(matrices, Traces.KEYS);
    Map<String, Trace> parts =
        sources.traceByEgress(
            matrices,
            values.targets(Quantity.ARRIVALS, ingress),
            values.targets(Quantity.ARRIVALS, allVms()));
    if (parts.isEmpty()) {
      throw Read.refuse(
          matrices,
          "it has no traffic from this service's ingress. Check the file and \"ingress\".");
    }
    return parts;
  }

  private int[] ingress(JsonAt spec) {
    if (spec.element().isJsonObject()) {
      return values.marked(spec, "Ingress");
    }
    BitSet chosen = new BitSet();
    for (JsonAt item : Read.oneOrMore(spec)) {
      String name = Read.name(item);
      for (int vm : Read.at(item, () -> names.vms(name))) {
        if (chosen.get(vm) && !names.isPattern(name)) {
          throw Read.refuse(
              Code.CONFLICT, item, "duplicate name: this VM is an ingress already. Name it once.");
        }
        chosen.set(vm);
      }
    }
    if (chosen.isEmpty()) {
      throw spec.expected("at least one VM (leave the key out for all)");
    }
    return chosen.stream().toArray();
  }

  private OptionalInt egress(JsonAt spec) {
    if (!spec.element().isJsonObject()) {
      String name = Read.name(spec);
      return OptionalInt.of(Read.at(spec, () -> names.vm(name)));
    }
    int[] marked = values.marked(spec, "Egress");
    if (marked.length > 1) {
      throw Read.refuse(
          Code.CONFLICT,
          spec,
          marked.length + " nodes are marked as Egress, but a service has one. Name it here.");
    }
    return OptionalInt.of(marked[0]);
  }

  private int[] allVms() {
    return IntStream.range(0, vms).toArray();
  }

  private static BadInputException duplicate(JsonAt service, String name) {
    return Read.refuse(
        Code.CONFLICT,
        service.find("name").orElse(service),
        "duplicate name: there is a service '" + name + "' already. Give each a name of its own.");
  }
}
