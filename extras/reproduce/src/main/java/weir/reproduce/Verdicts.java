package weir.reproduce;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.report.Table;
import weir.reproduce.claim.ClaimOutcome;
import weir.reproduce.claim.Finding;
import weir.reproduce.claim.Rule;

/** The judged claims: in a sentence, as a table, for the terminal and as JSON. */
record Verdicts(List<Claim> claims, List<String> unsettled) {
  private static final int FORMAT = 1;

  static final String NAMES =
      "Algorithm 1 is two-timescale, Algorithm 2 is learn-and-adapt, and Heu is heuristic.";
  static final String UNSETTLED = "These runs have not settled, and decide no claim";

  String answer() {
    long undecided = with(ClaimOutcome.UNDECIDED).size();
    return "Of the paper's %s claims, %s hold and %s do not%s."
        .formatted(
            claims.size(),
            with(ClaimOutcome.HOLDS).size(),
            with(ClaimOutcome.FAILS).size(),
            undecided == 0 ? "" : "; these runs leave " + undecided + " undecided");
  }

  Table table() {
    Table table = new Table("figure", "the paper's claim", "measured", "rule", "verdict");
    for (Claim claim : claims) {
      Finding finding = claim.finding();
      table.row(
          Integer.toString(claim.figure()),
          claim.text(),
          finding.measured(),
          finding.rule().word(),
          claim.outcome().heading());
    }
    return table;
  }

  static Table rules() {
    Table table = new Table("rule", "a claim holds if");
    Stream.of(Rule.values()).forEach(rule -> table.row(rule.word(), rule.words()));
    return table;
  }

  /** Narrower than the table: without the rules, and with what was measured below each claim. */
  String text() {
    Table table = new Table("figure", "verdict", "the paper's claim, and what was measured");
    for (Claim claim : claims) {
      Finding finding = claim.finding();
      table.row(Integer.toString(claim.figure()), claim.outcome().heading(), claim.text());
      Pattern.compile("; ")
          .splitAsStream(finding.measured())
          .forEach(part -> table.row("", "", "  " + part));
    }
    StringJoiner parts = new StringJoiner("\n\n").add(NAMES).add(table.toString());
    if (!unsettled.isEmpty()) {
      parts.add(UNSETTLED + ":\n  " + String.join("\n  ", unsettled));
    }
    return parts.add(answer()).toString();
  }

  JsonObject json() {
    JsonArray all = new JsonArray();
    for (Claim claim : claims) {
      JsonObject json = new JsonObject();
      json.addProperty("figure", claim.figure());
      json.addProperty("claim", claim.text());
      json.addProperty("measured", claim.finding().measured());
      json.addProperty("rule", claim.finding().rule().word());
      json.addProperty("verdict", claim.outcome().word());
      all.add(json);
    }
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("answer", answer());
    json.add("claims", all);
    JsonObject rules = new JsonObject();
    Stream.of(Rule.values()).forEach(rule -> rules.addProperty(rule.word(), rule.words()));
    json.add("rules", rules);
    json.add("unsettled", new Gson().toJsonTree(unsettled));
    return json;
  }

  private List<Claim> with(ClaimOutcome outcome) {
    return claims.stream().filter(claim -> claim.outcome() == outcome).toList();
  }
}
