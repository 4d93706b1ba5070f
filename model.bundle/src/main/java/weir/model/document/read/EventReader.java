package weir.model.document.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import weir.api.BadInputException.Code;
import weir.model.document.json.KeyAdvice;
import weir.model.document.json.Read;
import weir.model.document.json.ScenarioKeys;
import weir.model.input.JsonAt;
import weir.model.input.Spelling;
import weir.model.scenario.Event;
import weir.model.scenario.Event.Part;
import weir.model.topology.NameIndex;
import weir.model.topology.SizeLimit;
import weir.model.value.Value;

/** Reads the key {@code events}. */
final class EventReader {
  private static final List<String> SUBJECTS = List.of("vm", "link", "service");
  private static final List<String> OF_RESOURCES = List.of("state", "capacity", "price");
  private static final List<String> OF_SERVICES = List.of("arrivals", "rate");

  private final NameIndex names;
  private final ValueReader values;
  private final Map<String, Traffic> unscaled;
  private final List<Event> events = new ArrayList<>();
  private long changes;

  /** {@code unscaled} holds each service's traffic before its rate, so that 0 can be undone. */
  EventReader(NameIndex names, ValueReader values, Map<String, Traffic> unscaled) {
    this.names = names;
    this.values = values;
    this.unscaled = new LinkedHashMap<>(unscaled);
  }

  /** The events by slot; those of one slot in the order of the list. */
  List<Event> read(JsonAt list) {
    if (!list.element().isJsonArray()) {
      throw KeyAdvice.expected(list, "a list in [ ]");
    }
    list.items().forEach(event -> KeyAdvice.allowOnly(event, ScenarioKeys.EVENT));
    list.items().stream().sorted(Comparator.comparingLong(EventReader::slot)).forEach(this::event);
    return List.copyOf(events);
  }

  private void event(JsonAt spec) {
    long slot = slot(spec);
    List<String> subjects = SUBJECTS.stream().filter(spec::has).toList();
    if (subjects.size() != 1) {
      throw spec.expected(
          "exactly one of the keys vm, link and service, as in {\"slot\": 100, \"vm\": \"a\", \"state\": \"down\"}");
    }
    String subject = subjects.get(0);
    List<String> possible = subject.equals("service") ? OF_SERVICES : OF_RESOURCES;
    List<String> given =
        spec.keys().stream().filter(key -> !key.equals("slot") && !key.equals(subject)).toList();
    if (given.isEmpty() || !possible.containsAll(given)) {
      throw Read.refuse(
          spec,
          "an event of a %s changes one or more of %s. Give those only."
              .formatted(subject, String.join(", ", possible)));
    }
    List<JsonAt> named = Read.oneOrMore(spec.get(subject));
    if (named.isEmpty()) {
      throw spec.get(subject).expected("at least one name");
    }
    for (JsonAt name : named) {
      if (subject.equals("service")) {
        services(name).forEach(service -> changeService(spec, slot, service));
      } else {
        changeResources(spec, slot, subject.equals("vm") ? Part.VM : Part.LINK, name);
      }
    }
  }

  private void changeResources(JsonAt spec, long slot, Part part, JsonAt named) {
    String name = Read.name(named);
    int[] owners = Read.at(named, () -> part == Part.VM ? names.vms(name) : names.links(name));
    count(spec, owners.length * OF_RESOURCES.stream().filter(spec::has).count());
    Optional<Boolean> down =
        spec.find("state").map(state -> state.oneOf("down", "up").equals("down"));
    Optional<List<Value>> capacities =
        spec.find("capacity").map(value -> values.read(value, Quantity.capacity(part), owners));
    Optional<List<Value>> prices =
        spec.find("price").map(value -> values.read(value, Quantity.price(part), owners));
    for (int i = 0; i < owners.length; i++) {
      if (down.isPresent()) {
        events.add(new Event(slot, new Event.Outage(part, owners[i], down.get())));
      }
      if (capacities.isPresent()) {
        events.add(
            new Event(slot, new Event.NewCapacity(part, owners[i], capacities.get().get(i))));
      }
      if (prices.isPresent()) {
        events.add(new Event(slot, new Event.NewPrice(part, owners[i], prices.get().get(i))));
      }
    }
  }

  private void changeService(JsonAt spec, long slot, String name) {
    Traffic traffic = Objects.requireNonNull(unscaled.get(name));
    count(spec, (long) traffic.ingress().size() * traffic.arrivals().size());
    if (spec.has("arrivals")) {
      if (traffic.split()) {
        throw Read.refuse(
            Code.CONFLICT,
            spec,
            "the service '"
                + name
                + "' is split by egress, so its arrivals stay. Change its \"rate\".");
      }
      int[] ingress = traffic.ingress().stream().mapToInt(Integer::intValue).toArray();
      traffic =
          traffic.with(List.of(values.read(spec.get("arrivals"), Quantity.ARRIVALS, ingress)));
      unscaled.put(name, traffic);
    }
    Traffic scaled = spec.find("rate").map(traffic::atRate).orElse(traffic);
    for (int part = 0; part < scaled.arrivals().size(); part++) {
      events.add(
          new Event(slot, new Event.NewArrivals(scaled.firstService() + part, scaled.of(part))));
    }
  }

  private List<String> services(JsonAt named) {
    String name = Read.name(named);
    if (!unscaled.containsKey(name) && !name.equals("*")) {
      throw Read.refuse(
          Code.UNKNOWN_NAME,
          named,
          "there is no such service. " + Spelling.suggest(name, unscaled.keySet()));
    }
    return unscaled.containsKey(name) ? List.of(name) : List.copyOf(unscaled.keySet());
  }

  private void count(JsonAt spec, long more) {
    changes += more;
    SizeLimit.CHANGES.check(changes, spec::where, "Use a trace for what changes often.");
  }

  private static long slot(JsonAt event) {
    return Read.required(event, "slot", "100").whole(0, Read.LAST_SLOT);
  }
}
