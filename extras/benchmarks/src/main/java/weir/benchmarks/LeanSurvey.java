package weir.benchmarks;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** How often {@code lean} meets its aims on random cases, each of which is run at every load. */
public final class LeanSurvey {
  private static final int CASES = 40;
  private static final List<Integer> LOADS_IN_PERCENT = List.of(20, 35, 50, 65, 80);
  private static final double MOST_EXTRA_COST_IN_PERCENT = 1;
  private static final double LEAST_FACTOR = 3;

  private record Outcome(double extraCostInPercent, double factor, boolean settled) {
    boolean isCheap() {
      return extraCostInPercent <= MOST_EXTRA_COST_IN_PERCENT;
    }

    boolean isQuick() {
      return factor >= LEAST_FACTOR;
    }
  }

  private LeanSurvey() {}

  /** Takes topology files to draw from too. Prints a table by load, and each case as it ends. */
  public static void main(String[] files) {
    Random random = new Random(1);
    List<RandomCase> cases =
        Stream.generate(() -> RandomCase.draw(random, List.of(files))).limit(CASES).toList();
    List<Integer> vms =
        cases.stream().map(it -> call("describe", it.network()).get("vms").getAsInt()).toList();
    System.out.println(
        "load  both aims  factor missed  cost missed  median factor  least factor  most cost"
            + "  not settled");
    for (int load : LOADS_IN_PERCENT) {
      List<Outcome> outcomes = new ArrayList<>();
      for (int index = 0; index < CASES; index++) {
        List<String> arguments = cases.get(index).arguments(vms.get(index), load / 100.0);
        outcomes.add(measure(arguments));
        System.err.println(outcomes.get(index) + " " + String.join(" ", arguments));
      }
      report(load, outcomes);
    }
  }

  private static Outcome measure(List<String> arguments) {
    JsonArray rows =
        call("compare two-timescale learn-and-adapt lean --seeds 2 --no-bound", arguments)
            .getAsJsonArray("rows");
    JsonObject plain = rows.get(0).getAsJsonObject();
    JsonObject learning = rows.get(1).getAsJsonObject();
    JsonObject lean = rows.get(2).getAsJsonObject();
    return new Outcome(
        100 * (mean(lean, "cost") / mean(learning, "cost") - 1),
        Math.min(mean(plain, "backlog"), mean(learning, "backlog")) / mean(lean, "backlog"),
        Stream.of(plain, learning, lean)
            .allMatch(row -> row.get("state").getAsString().equals("settled")));
  }

  /** The scenario's arguments go right after the command's name. */
  private static JsonObject call(String command, List<String> scenario) {
    List<String> words = new ArrayList<>(List.of((command + " --json").split(" ", -1)));
    words.addAll(1, scenario);
    return Program.weir(words).json();
  }

  private static double mean(JsonObject row, String figure) {
    return row.getAsJsonObject(figure).get("mean").getAsDouble();
  }

  private static void report(int load, List<Outcome> outcomes) {
    double[] factors = outcomes.stream().mapToDouble(Outcome::factor).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%3d%%  %9d  %13d  %11d  %13.1f  %12.1f  %+8.1f%%  %11d%n",
        load,
        outcomes.stream().filter(it -> it.isCheap() && it.isQuick()).count(),
        outcomes.stream().filter(it -> !it.isQuick()).count(),
        outcomes.stream().filter(it -> !it.isCheap()).count(),
        (factors[(CASES - 1) / 2] + factors[CASES / 2]) / 2,
        factors[0],
        outcomes.stream().mapToDouble(Outcome::extraCostInPercent).max().orElseThrow(),
        outcomes.stream().filter(it -> !it.settled()).count());
  }
}
