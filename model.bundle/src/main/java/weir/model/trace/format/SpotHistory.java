package weir.model.trace.format;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import weir.model.input.Json;
import weir.model.input.JsonAt;
import weir.model.input.Numerals;
import weir.model.input.Remarks;
import weir.model.input.TextFile;
import weir.model.trace.time.Dates;
import weir.model.trace.time.Stamp;

/** Reads the JSON of {@code aws ec2 describe-spot-price-history}, a series for each market. */
final class SpotHistory {
  private static final String RECORDS = "SpotPriceHistory";
  private static final List<String> MARKET =
      List.of("AvailabilityZone", "InstanceType", "ProductDescription");
  private static final Pattern JSON = Pattern.compile("\\{|\\[\\s*[\\[{\\]\\d\"]|/[/*]|```json");

  private record Quote(JsonAt source, double instant, double price) {}

  private SpotHistory() {}

  static boolean isJson(TextFile file) {
    return JSON.matcher(file.head()).lookingAt();
  }

  static Recording read(TextFile file) {
    JsonAt root = JsonAt.root(file.name(), Json.parse(file));
    if (!root.has(RECORDS) && !root.element().isJsonArray()) {
      throw file.problem(
          "is JSON without \""
              + RECORDS
              + "\". Of JSON traces, only AWS spot price history is read; save others as CSV.");
    }
    Map<List<String>, List<Quote>> markets = new LinkedHashMap<>();
    for (JsonAt item : (root.has(RECORDS) ? root.get(RECORDS) : root).items()) {
      List<String> market =
          MARKET.stream()
              .flatMap(key -> item.find(key).or(() -> item.find(key + "Id")).stream())
              .map(JsonAt::text)
              .toList();
      markets.computeIfAbsent(market, key -> new ArrayList<>()).add(quote(item));
    }
    if (markets.isEmpty()) {
      throw file.problem(
          "the spot price history is empty. Export it again, for a type, zone and period that have prices.");
    }
    Remarks remarks = new Remarks();
    if (root.has("NextToken")
        && root.get("NextToken").isText()
        && !root.get("NextToken").text().isEmpty()) {
      remarks.warn("The file has a NextToken, so it is only one page of the history.");
    }
    DoubleStream all = markets.values().stream().flatMap(List::stream).mapToDouble(Quote::instant);
    Times times = Times.of(Times.Kind.CALENDAR, all, ZoneOffset.UTC);
    List<Column> columns = new ArrayList<>();
    markets.forEach((market, quotes) -> columns.add(column(market, quotes, times)));
    return new Recording(file.name(), TraceKind.AWS_SPOT, times, columns, true, false, remarks);
  }

  private static Quote quote(JsonAt item) {
    JsonAt time = item.get("Timestamp");
    JsonAt price = item.get("SpotPrice");
    double amount = Numerals.parse(price.text().strip(), '.');
    if (Double.isNaN(amount) || price.text().contains(",")) {
      throw price.expected("a number such as \"0.0161\"");
    }
    String text = time.text().strip();
    Stamp stamp =
        Dates.parse(text, null)
            .filter(unused -> !Dates.needsOrder(text))
            .orElseThrow(() -> time.expected("a time such as \"2016-04-24T21:11:06Z\""));
    return new Quote(price, stamp.seconds(), amount);
  }

  private static Column column(List<String> market, List<Quote> quotes, Times times) {
    Entries entries = new Entries();
    quotes.forEach(quote -> entries.add(quote.price()));
    double[] instants = quotes.stream().mapToDouble(Quote::instant).toArray();
    return new Column(
        String.join(" ", market),
        market,
        List.of(),
        true,
        () -> entries.place(times, instants, entry -> quotes.get(entry).source().where()));
  }
}
