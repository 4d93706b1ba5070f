package weir.shell.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

@ExtendWith(Browsers.class)
class BrowserTest {
  /**
   * Shows each view of each figure at each width, and lists those that are empty or hold a broken
   * number.
   */
  private static final String BADLY_DRAWN =
      """
      [...document.querySelectorAll('figure')].flatMap(figure => {
        const [view, width] = figure.querySelectorAll('select');
        return d3.cross(d3.range(view.length), d3.range(width.length)).reverse().filter(choice => {
          [view.selectedIndex, width.selectedIndex] = choice;
          view.dispatchEvent(new Event('change'));
          return !figure.querySelector('svg .series path, svg .series rect')
              || /NaN|undefined|Infinity/.test(figure.querySelector('svg').outerHTML);
        }).map(choice => figure.id + ' ' + choice);
      }).join()
      """;

  /** Reads each symbol of the frontier off its axes, as a reader with a ruler would. */
  private static final String READ_OFF_THE_AXES =
      """
      (() => {
        const all = selector => [...document.querySelectorAll('#frontier ' + selector)];
        const spot = element => element.transform.baseVal[0].matrix;
        const ruler = (along, pick) => {
          const ticks = all(`.${along} .tick`);
          const values = ticks.map(tick => Number(tick.textContent.replaceAll(',', '')));
          const scale = d3.scaleLinear(ticks.slice(0, 2).map(tick => spot(tick)[pick]), values);
          return mark => scale(spot(mark)[pick]);
        };
        const [delay, cost] = [ruler('x', 'e'), ruler('y', 'f')];
        return all('.series > [transform]').flatMap(mark => [delay(mark), cost(mark)]);
      })()
      """;

  @TempDir static Path folder;
  private static Studio studio;
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    studio = new Studio(folder);
    browser = new Browser(folder);
    browser.connect();
  }

  @AfterAll
  static void stop() {
    browser.close();
  }

  private static void assertDraws(String report, String figures) throws Exception {
    Path file = folder.resolve(report);
    browser.open(file);
    assertThat(
            browser
                .evaluate("[...document.querySelectorAll('figure')].map(it => it.id).join(' ')")
                .getAsString())
        .isEqualTo(figures);
    assertThat(browser.evaluate(BADLY_DRAWN).getAsString()).isEmpty();
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests())
        .filteredOn(url -> !url.startsWith("data:"))
        .containsExactly(file.toUri().toString());
  }

  @Test
  void drawsTwoSweepsWithFailedRunsAndKeepsNamesAsText() throws Exception {
    String line =
        "compare @hostile.json dual broken --seeds 2 --delays --vary policy.epsilon=1,2"
            + " --vary vms.price=1,{\"uniform\":[1,2]} --out @sweep";
    assertThat(studio.call(line)).as(studio.err).isEqualTo(1);

    assertDraws("sweep/report.html", "frontier sweep-1 sweep-2 time network cost-split delays");
    assertThat(browser.texts("h1")).containsExactly("Policies compared on " + Studio.HOSTILE);
    assertThat(browser.texts("b")).allMatch(text -> text.startsWith("Figure "));
    assertThat(browser.texts("#network svg text")).contains(Studio.HOSTILE);
    assertThat(browser.texts(".warnings"))
        .anyMatch(text -> text.contains("broke " + Studio.HOSTILE));
    assertThat(browser.texts("#frontier svg text"))
        .anyMatch(text -> text.startsWith("lower bound, "));
  }

  @Test
  void drawsTheFiguresThatItPrints() throws Exception {
    studio.ok("compare paper dual heuristic --slots 1000 --seeds 2 --no-bound --out @two --json");
    double[] printed =
        JsonParser.parseString(studio.out)
            .getAsJsonObject()
            .getAsJsonArray("rows")
            .asList()
            .stream()
            .flatMap(row -> Stream.of("delay", "cost").map(row.getAsJsonObject()::getAsJsonObject))
            .mapToDouble(estimate -> estimate.get("mean").getAsDouble())
            .toArray();

    browser.open(folder.resolve("two/report.html"));

    assertThat(new Gson().fromJson(browser.evaluate(READ_OFF_THE_AXES), double[].class))
        .hasSize(4)
        .containsExactly(printed, within(0.01));
  }

  @Test
  void marksWhatHappenedToALiveRunAndSavesItAsAnSvgThatStandsAlone() throws Exception {
    studio.ok(
        "open @hostile.json --policy heuristic",
        "step 100",
        "swap dual",
        "step 100",
        "fail b",
        "step 150",
        "report @live.html");
    assertDraws("live.html", "time network cost-split");
    assertThat(browser.texts(".vm"))
        .filteredOn(it -> it.contains("is down"))
        .singleElement()
        .asString()
        .startsWith("b\n");

    Path saved = browser.download("#time button", "time.svg");

    Element svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(saved.toFile())
            .getDocumentElement();
    assertThat(svg.getLocalName()).isEqualTo("svg");
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getTextContent())
        .contains(
            "heuristic → dual",
            "Backlog (services)",
            "Time (slots)",
            "slot 100: swapped to dual",
            "slot 200: ",
            "slot 300: ");
    assertThat(Files.readString(saved)).doesNotContain("href", "url(", "<script", "<style");
  }

  @Test
  void drawsAnOverloadedNetworkWithoutCoordinatesOnOneSeed() throws Exception {
    studio.ok(
        "compare paper dual --set topology.random=90 --set services.*.rate=900 --slots 100 --seeds 1 --out @over");

    assertDraws("over/report.html", "time network cost-split");
    assertThat(browser.texts(".warnings strong")).containsExactly("OVERLOADED: 1 of 1 row");
    assertThat(browser.texts(".vm")).hasSize(90);
  }

  @Test
  void drawsThePapersFigures() throws Exception {
    studio.ok("reproduce --slots 40 --seeds 1 --out @paper");

    assertDraws("paper/report.html", "time epsilon variance rates size-cost size-backlog period");
    assertThat(browser.texts("#epsilon svg text")).contains("hollow: not settled");
  }

  @Test
  void wouldNoticeAnErrorAndARequest() throws Exception {
    browser.open(
        Files.writeString(
            folder.resolve("bad.html"), "<img src=missing.png><script>oops()</script>"));

    assertThat(browser.complaints().toString()).contains("oops");
    assertThat(browser.requests()).anyMatch(url -> url.endsWith("missing.png"));
  }
}
