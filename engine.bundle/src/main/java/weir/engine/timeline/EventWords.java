package weir.engine.timeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.model.scenario.Event;
import weir.model.scenario.ScenarioModel;
import weir.sim.HistoryEntry;

/** Puts a scenario's events into words: one entry for all that change alike in a slot. */
final class EventWords {
  private static final int MOST_NAMED = 4;

  private record Group(long slot, String noun, String effect) {}

  private EventWords() {}

  static List<HistoryEntry> before(long slot, ScenarioModel scenario) {
    Map<Group, List<String>> groups = new LinkedHashMap<>();
    for (Event event : scenario.events()) {
      if (event.slot() < slot) {
        add(groups, event, scenario);
      }
    }
    return groups.entrySet().stream()
        .map(group -> entry(group.getKey(), group.getValue()))
        .toList();
  }

  private static void add(Map<Group, List<String>> groups, Event event, ScenarioModel scenario) {
    Event.Change change = event.change();
    Group group;
    String name;
    if (change instanceof Event.Outage outage) {
      group = new Group(event.slot(), noun(outage.part()), outage.down() ? "down" : "up");
      name = name(scenario, outage.part(), outage.index());
    } else if (change instanceof Event.NewCapacity next) {
      group = new Group(event.slot(), noun(next.part()), "new capacity");
      name = name(scenario, next.part(), next.index());
    } else if (change instanceof Event.NewPrice next) {
      group = new Group(event.slot(), noun(next.part()), "new price");
      name = name(scenario, next.part(), next.index());
    } else {
      group = new Group(event.slot(), "service", "new arrivals");
      name = scenario.services().get(((Event.NewArrivals) change).service()).name();
    }
    groups.computeIfAbsent(group, key -> new ArrayList<>()).add(name);
  }

  private static HistoryEntry entry(Group group, List<String> names) {
    String subject =
        names.size() > MOST_NAMED
            ? names.size() + " " + group.noun() + "s"
            : group.noun() + (names.size() > 1 ? "s " : " ") + String.join(", ", names);
    return HistoryEntry.of(
        group.slot(), HistoryEntry.Kind.EVENT, subject, subject + ": " + group.effect());
  }

  private static String noun(Event.Part part) {
    return part == Event.Part.VM ? "VM" : "link";
  }

  private static String name(ScenarioModel scenario, Event.Part part, int index) {
    return part == Event.Part.VM ? scenario.vms().get(index).name() : scenario.linkName(index);
  }
}
