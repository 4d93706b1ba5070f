package weir.engine.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import weir.api.BadInputException;
import weir.model.input.Spelling;
import weir.sim.PolicyInfo;

/** Who holds each name, at one moment. Immutable. */
record Offers(SortedMap<String, Offer> byName, List<Rejection> rejected) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.-]*");

  /** The bundle that was installed first holds a name, so it keeps that name through an update. */
  private static final Comparator<Offer> SENIORITY =
      Comparator.<Offer>comparingLong(offer -> offer.entry().bundleId())
          .thenComparingLong(offer -> offer.entry().id());

  static Offers among(Collection<Offer> registered) {
    SortedMap<String, Offer> byName = new TreeMap<>();
    List<Rejection> rejected = new ArrayList<>();
    for (Offer offer : registered.stream().sorted(SENIORITY).toList()) {
      PolicyInfo entry = offer.entry();
      Offer holder = byName.get(entry.name());
      if (!NAME.matcher(entry.name()).matches()) {
        rejected.add(new Rejection(entry, badName(entry.name())));
      } else if (holder != null) {
        rejected.add(new Rejection(entry, duplicate(holder.entry())));
      } else {
        byName.put(entry.name(), offer);
      }
    }
    return new Offers(byName, List.copyOf(rejected));
  }

  private static String badName(String name) {
    return name.isEmpty()
        ? "The policy has no name: annotate its provider with @WeirPolicy(name = \"...\")."
        : "'%s' cannot be a policy's name: use a letter, then letters, digits, '-', '.' or '_'."
            .formatted(name);
  }

  private static String duplicate(PolicyInfo holder) {
    return "Duplicate name: '%s' is already offered by %s %s. Rename one, or unload the other."
        .formatted(holder.name(), holder.bundle(), holder.version());
  }

  Offer named(String name) {
    Offer offer = byName.get(name);
    if (offer == null) {
      throw new BadInputException(
          "Unknown policy '" + name + "'. " + Spelling.suggest(name, byName.keySet()));
    }
    return offer;
  }

  Optional<Offer> adapter() {
    return byName.values().stream().filter(offer -> offer.entry().adapter()).min(SENIORITY);
  }
}
