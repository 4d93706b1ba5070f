package weir.model.document.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import weir.api.BadInputException.Code;
import weir.model.document.json.KeyAdvice;
import weir.model.document.json.Read;
import weir.model.document.json.ScenarioKeys;
import weir.model.input.JsonAt;
import weir.model.input.Spelling;
import weir.model.scenario.Link;
import weir.model.scenario.Vm;
import weir.model.topology.Links;
import weir.model.topology.NameIndex;
import weir.model.topology.Node;
import weir.model.topology.SizeLimit;
import weir.model.topology.Topology;
import weir.model.value.Constant;
import weir.model.value.Value;

/** Reads the keys {@code vms} and {@code links}. */
final class ResourceReader {
  private static final Value UNSET = new Constant(0);

  private final Topology topology;
  private final NameIndex names;
  private final ValueReader values;

  ResourceReader(Topology topology, NameIndex names, ValueReader values) {
    this.topology = topology;
    this.names = names;
    this.values = values;
  }

  List<Vm> vms(JsonAt section, List<String> vnfs) {
    Overrides settings =
        new Overrides(section, ScenarioKeys.VM, topology.nodes().size(), names, names::vms);
    settings
        .all()
        .forEach(
            some ->
                some.find("installation")
                    .ifPresent(cost -> KeyAdvice.allowOnly(cost, ScenarioKeys.INSTALLATION)));
    List<Value> capacity = value(settings, "capacity", Quantity.VM_CAPACITY);
    List<Value> price = value(settings, "price", Quantity.VM_PRICE);
    List<Integer> instances =
        settings.plain(1, count -> Read.count(count, 1, SizeLimit.INSTANCES_PER_VM), "instances");
    List<List<Integer>> allowed =
        settings.plain(
            IntStream.range(0, vnfs.size()).boxed().toList(),
            list -> vnfs(list, vnfs).stream().distinct().sorted().toList(),
            "allowed");
    List<List<Integer>> initial =
        settings.read(
            List.of(),
            (spec, owners) -> {
              List<Integer> wanted = vnfs(spec, vnfs);
              return Arrays.stream(owners)
                  .mapToObj(vm -> initial(spec, wanted, vm, instances.get(vm), allowed.get(vm)))
                  .toList();
            },
            "initial");
    List<Integer> time =
        settings.plain(0, slots -> (int) slots.whole(0, 1_000_000_000), "installation", "time");
    List<Double> fee = settings.plain(0.0, Read::amount, "installation", "fee");
    return IntStream.range(0, topology.nodes().size())
        .mapToObj(
            vm -> {
              Node node = topology.nodes().get(vm);
              return new Vm(
                  node.id(),
                  node.label(),
                  node.position(),
                  instances.get(vm),
                  capacity.get(vm),
                  price.get(vm),
                  allowed.get(vm),
                  initial.get(vm),
                  time.get(vm),
                  fee.get(vm));
            })
        .toList();
  }

  List<Link> links(JsonAt section) {
    Links links = topology.links();
    Overrides settings =
        new Overrides(section, ScenarioKeys.LINK, links.count(), names, names::links);
    List<Value> capacity = value(settings, "capacity", Quantity.LINK_CAPACITY);
    List<Value> price = value(settings, "price", Quantity.LINK_PRICE);
    List<Integer> latency = settings.read(0, this::latencies, "latency");
    return IntStream.range(0, links.count())
        .mapToObj(
            link ->
                new Link(
                    links.from(link),
                    links.to(link),
                    capacity.get(link),
                    price.get(link),
                    latency.get(link)))
        .toList();
  }

  /** The document fills in a capacity and a price for all, so none stays unset. */
  private List<Value> value(Overrides settings, String key, Quantity quantity) {
    return settings.read(UNSET, (spec, owners) -> values.read(spec, quantity, owners), key);
  }

  private List<Integer> latencies(JsonAt spec, int[] links) {
    if (spec.isNumber()) {
      return Collections.nCopies(links.length, Read.count(spec, 0, SizeLimit.LATENCY));
    }
    if (!spec.has("fromFile")) {
      throw spec.expected(
          "a whole number of slots, or {\"fromFile\": true, \"factor\": SLOTS_PER_MS}");
    }
    spec.find("default").ifPresent(slots -> Read.count(slots, 0, SizeLimit.LATENCY));
    List<Long> slots =
        values.read(spec, Quantity.LATENCY, links).stream()
            .map(value -> Math.round(value.mean()))
            .toList();
    return spec.blamedFor(
        () ->
            slots.stream()
                .map(
                    latency ->
                        (int)
                            SizeLimit.LATENCY.check(
                                latency, () -> Read.shown(spec), "Use a smaller \"factor\"."))
                .toList());
  }

  /** One VNF stands for all of a VM's instances. A VM that only routes starts with none. */
  private List<Integer> initial(
      JsonAt spec, List<Integer> wanted, int vm, int instances, List<Integer> allowed) {
    String name = "VM '" + topology.nodes().get(vm).id() + "'";
    if (wanted.isEmpty() || allowed.isEmpty()) {
      return List.of();
    }
    if (wanted.size() != 1 && wanted.size() != instances) {
      throw Read.refuse(
          Code.CONFLICT,
          spec,
          "%s has %s instance(s). Name one VNF for all of them, or one for each."
              .formatted(name, instances));
    }
    if (!allowed.containsAll(wanted)) {
      throw Read.refuse(
          Code.CONFLICT,
          spec,
          name
              + " is not allowed to run this. Start it with an allowed VNF, or add this to its \"allowed\".");
    }
    return wanted.size() == instances ? wanted : Collections.nCopies(instances, wanted.get(0));
  }

  private static List<Integer> vnfs(JsonAt list, List<String> known) {
    List<Integer> found = new ArrayList<>();
    for (JsonAt vnf : Read.oneOrMore(list)) {
      if (!known.contains(Read.name(vnf))) {
        throw Read.refuse(
            Code.UNKNOWN_NAME,
            vnf,
            "no chain has this VNF. " + Spelling.suggest(vnf.text(), known));
      }
      found.add(known.indexOf(Read.name(vnf)));
    }
    return List.copyOf(found);
  }
}
