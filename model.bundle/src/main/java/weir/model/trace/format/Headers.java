package weir.model.trace.format;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.model.input.Spelling;

/** What the names of columns say about their roles. Each list has the likeliest name first. */
final class Headers {
  static final String INTER_ARRIVAL = Spelling.key("inter_arrival_mean");

  /**
   * The values of coord-sim, ENTSO-E and AWS, whose other columns of numbers are known to be
   * asides.
   */
  static final List<String> MAIN_VALUE = keys("inter_arrival_mean, day-ahead price, spot price");

  /** The columns that together tell one market from another, in ENTSO-E's and AWS's tables. */
  static final List<String> MARKET =
      keys(
          "area, area display name, area name, resolution code, contract type, sequence, availability zone, availability zone id, instance type, product description");

  /** Columns that count the rows. They may start again, as hours do, so they are no sure times. */
  static final List<String> COUNTER =
      keys("t, tick, index, interval, period, epoch, round, second, minute, hour, day");

  static final List<String> TIME =
      keys(
          "slot, time slot, mtu, timestamp, datetime, date time, start, start date, start time, datum von, date, datum, time, zeit, anfang, uhrzeit, time of day, step, time step");
  static final List<String> HOUR = keys("hour, hr, hour of day, hour ending, he, stunde");

  static final List<String> END =
      keys("end, end date, end time, datum bis, ende, bis, until, to, update time");
  static final List<String> NAME =
      keys(
          "vm, link, node, ingress, name, vm name, vm id, node id, link id, edge, pop, server, host, site, router, variable, series, area, zone, availability zone, region, country, location");
  static final List<String> SOURCE = keys("source, src, from, origin, ingress");
  static final List<String> DESTINATION = keys("target, destination, dst, dest, to, egress");
  static final List<String> VALUE =
      keys(
          "inter arrival mean, day-ahead price, value, price, spot price, arrivals, rate, demand, traffic, load, cost, capacity, requests, preis, wert");

  /** ENTSO-E's earlier exports say "MTU (CET)", and follow daylight saving all the same. */
  private static final Pattern ZONE =
      Pattern.compile("(?i)[(\\[](UTC|CET/CEST|EET/EEST|WET/WEST|(?<=MTU ?.)[CEW]ET)[)\\]]");

  private static final Pattern UNIT = Pattern.compile("(?s)(?<=\\S)\\s?[\\[(].*");

  private Headers() {}

  /** A header without the unit in brackets and what follows that. */
  static String withoutUnit(String header) {
    return UNIT.matcher(header).replaceFirst("");
  }

  static String key(String header) {
    return Spelling.key(withoutUnit(header));
  }

  static boolean isValue(String header) {
    return VALUE.contains(key(header));
  }

  static boolean hasRole(String header) {
    String key = key(header);
    return Stream.of(TIME, END, NAME, SOURCE, DESTINATION, VALUE)
        .anyMatch(names -> names.contains(key));
  }

  /** The zone that a header such as "MTU (CET/CEST)" names. */
  static Optional<ZoneId> zone(String header) {
    Matcher zone = ZONE.matcher(header);
    return zone.find()
        ? Optional.of(ZoneId.of(zone.group(1).substring(0, 3).toUpperCase(Locale.ROOT)))
        : Optional.empty();
  }

  private static List<String> keys(String names) {
    return Arrays.stream(names.split(", ", -1)).map(Spelling::key).toList();
  }
}
