package weir.model.summary;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.model.scenario.Event;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Settings;
import weir.model.scenario.Vm;

/** Names the traffic that no policy can ever finish, and why. */
public final class StuckTraffic {
  private static final int MOST_NAMES = 6;
  private static final int MOST_WARNINGS = 12;

  private final ScenarioModel scenario;
  private final Settings settings;
  private final Reachability routes;

  private StuckTraffic(ScenarioModel scenario, Settings settings) {
    this.scenario = scenario;
    this.settings = settings;
    routes = new Reachability(scenario, settings);
  }

  /**
   * One warning for each cause. It judges the network as the run's last event leaves it, since what
   * an outage holds up for a while can still finish.
   */
  public static List<String> warnings(ScenarioModel scenario) {
    Settings settings = new Settings(scenario);
    List<String> fromStart = new StuckTraffic(scenario, settings).find();
    List<Event> due = scenario.events().stream().filter(e -> e.slot() < scenario.slots()).toList();
    if (due.isEmpty()) {
      return fromStart;
    }
    due.forEach(event -> settings.apply(event.change()));
    String since =
        " That is how the last event, at slot "
            + due.get(due.size() - 1).slot()
            + ", leaves the network.";
    return new StuckTraffic(scenario, settings)
        .find().stream().map(text -> fromStart.contains(text) ? text : text + since).toList();
  }

  private List<String> find() {
    Map<String, Stuck> byCause = new LinkedHashMap<>();
    double total = 0;
    for (int index = 0; index < scenario.services().size(); index++) {
      Service service = scenario.services().get(index);
      BitSet finishing = routes.finishing(service);
      Map<Integer, BitSet> nearVnf = new HashMap<>();
      for (int vm = 0; vm < scenario.vms().size(); vm++) {
        double rate = settings.arrivals(index, vm).mean();
        total += rate;
        if (rate > 0 && !finishing.get(vm)) {
          byCause
              .computeIfAbsent(cause(service, vm, nearVnf), cause -> new Stuck())
              .add(service, vm, rate);
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    for (Map.Entry<String, Stuck> entry : byCause.entrySet()) {
      if (warnings.size() == MOST_WARNINGS) {
        warnings.add(
            "More traffic can never finish, for "
                + (byCause.size() - MOST_WARNINGS)
                + " further causes.");
        break;
      }
      warnings.add(sentence(entry.getValue(), total) + entry.getKey());
    }
    return warnings;
  }

  /** {@code reach} keeps the VMs that can reach each VNF, and under -1 the egress. */
  private String cause(Service service, int vm, Map<Integer, BitSet> reach) {
    for (Service.Stage stage : service.chain()) {
      if (reach.computeIfAbsent(stage.vnf(), vnf -> routes.reaching(routes.hosts(vnf))).isEmpty()) {
        return "VNF '"
            + scenario.vnfs().get(stage.vnf())
            + "' is allowed nowhere, or only on VMs that have no capacity.";
      }
    }
    if (!routes.isUp(vm)) {
      return "it waits at a VM that is down.";
    }
    if (!routes.isLinked(vm)) {
      return "an isolated VM has no working link to pass work on.";
    }
    for (Service.Stage stage : service.chain()) {
      if (!Objects.requireNonNull(reach.get(stage.vnf())).get(vm)) {
        return "no VM that can run VNF '" + scenario.vnfs().get(stage.vnf()) + "' is within reach.";
      }
    }
    OptionalInt egress = service.egress();
    if (egress.isPresent()
        && !reach.computeIfAbsent(-1, key -> routes.reaching(egress.getAsInt())).get(vm)) {
      return "its egress " + name(egress.getAsInt()) + " is unreachable.";
    }
    return "no route passes its VNFs in order, given that processed work must cross a link before it is processed again.";
  }

  private String sentence(Stuck stuck, double total) {
    return String.format(
        Locale.ROOT,
        "Traffic of %s at %s (%.3g%% of all arrivals) can never finish: ",
        listed("service", stuck.services.size(), stuck.services.stream().map(s -> "'" + s + "'")),
        listed("VM", stuck.vms.cardinality(), stuck.vms.stream().mapToObj(this::name)),
        100 * stuck.rate / total);
  }

  private String name(int index) {
    Vm vm = scenario.vms().get(index);
    return "'" + vm.name() + "'" + (vm.label().equals(vm.name()) ? "" : " (" + vm.label() + ")");
  }

  private static String listed(String noun, int count, Stream<String> names) {
    String more = count > MOST_NAMES ? " and " + (count - MOST_NAMES) + " more" : "";
    return noun
        + (count > 1 ? "s " : " ")
        + names.limit(MOST_NAMES).collect(Collectors.joining(", "))
        + more;
  }

  /** The traffic that is stuck for one cause. */
  private static final class Stuck {
    private final Set<String> services = new LinkedHashSet<>();
    private final BitSet vms = new BitSet();
    private double rate;

    void add(Service service, int vm, double arrivals) {
      services.add(service.name());
      vms.set(vm);
      rate += arrivals;
    }
  }
}
