package weir.model.document.read;

import java.util.ArrayList;
import java.util.List;
import weir.api.BadInputException.Code;
import weir.model.document.json.KeyAdvice;
import weir.model.document.json.Read;
import weir.model.document.json.ScenarioKeys;
import weir.model.input.JsonAt;
import weir.model.scenario.Vm;
import weir.model.topology.Attributes;
import weir.model.topology.Generators;
import weir.model.topology.Links;
import weir.model.topology.NameIndex;
import weir.model.topology.Node;
import weir.model.topology.SizeLimit;
import weir.model.topology.Topology;
import weir.model.topology.TopologyBuilder;

/** Reads the key {@code topology}. */
final class TopologyReader {
  private TopologyReader() {}

  static Topology read(JsonAt spec, Sources sources) {
    String kind =
        ScenarioKeys.TOPOLOGY.of(spec, "an object such as {\"mesh\": 7} or {\"file\": PATH}");
    JsonAt size = spec.get(kind);
    Generators generators = new Generators(Read.shown(size));
    return switch (kind) {
      case "mesh" -> generators.mesh(vms(size));
      case "ring" -> generators.ring(vms(size));
      case "grid" -> {
        List<JsonAt> sides = Read.pair(size, "[ROWS, COLUMNS]");
        yield generators.grid(vms(sides.get(0)), vms(sides.get(1)));
      }
      case "fatTree" -> {
        if (size.whole(2, 1000) % 2 != 0) {
          throw size.expected("an even number of ports per switch");
        }
        yield generators.fatTree(vms(size));
      }
      case "random" ->
          generators.random(
              vms(size),
              Read.between(spec, "degree", 1, (double) SizeLimit.VMS.most(), 4),
              spec.find("seed").map(seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)).orElse(1L));
      case "file" -> sources.topology(spec);
      default -> listed(spec);
    };
  }

  private static int vms(JsonAt count) {
    return Read.count(count, 1, SizeLimit.VMS);
  }

  private static Topology listed(JsonAt spec) {
    JsonAt vms = spec.get("vms");
    if (vms.items().isEmpty()) {
      throw vms.expected("at least one VM");
    }
    TopologyBuilder network = new TopologyBuilder(vms.where());
    List<Node> nodes = new ArrayList<>();
    for (JsonAt vm : vms.items()) {
      Node node = node(vm);
      if (network.has(node.id())) {
        throw Read.refuse(
            Code.CONFLICT,
            vm,
            "duplicate name: there is a VM '"
                + node.id()
                + "' already. Give each a name of its own.");
      }
      network.add(node);
      nodes.add(node);
    }
    NameIndex names = NameIndex.of(nodes, new Links(new long[0]));
    for (JsonAt link : spec.find("links").map(JsonAt::items).orElse(List.of())) {
      List<String> ends = Read.pair(link, "[\"a\", \"b\"]").stream().map(Read::name).toList();
      network.join(
          Read.at(link, () -> names.vm(ends.get(0))), Read.at(link, () -> names.vm(ends.get(1))));
    }
    return network.build("list in the scenario");
  }

  private static Node node(JsonAt vm) {
    if (!vm.element().isJsonObject()) {
      return Node.plain(Read.name(vm), null);
    }
    KeyAdvice.allowOnly(vm, ScenarioKeys.LISTED_VM);
    String name = Read.name(Read.required(vm, "name", "\"a\""));
    Vm.Position position =
        vm.find("position")
            .map(at -> Read.pair(at, "[LONGITUDE, LATITUDE]"))
            .map(at -> new Vm.Position(at.get(0).number(), at.get(1).number()))
            .orElse(null);
    return new Node(name, vm.find("label").map(Read::name).orElse(name), position, Attributes.NONE);
  }
}
