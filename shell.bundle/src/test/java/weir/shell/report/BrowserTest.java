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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import weir.testing.Browser;
import weir.testing.Browsers;

@ExtendWith(Browsers.class)
class BrowserTest {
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

  /** The cells that are cut off, overflow, or lie under something else. */
  private static final String UNREADABLE =
      """
      [...document.querySelectorAll('td')].filter(cell => {
        cell.scrollIntoView({ block: 'center', inline: 'start' });
        cell.closest('.scroll').scrollLeft = 0;
        scrollTo(0, scrollY);
        const { left, right, top, bottom } = cell.getBoundingClientRect();
        return cell.scrollWidth > cell.clientWidth + 1
            || [left + 2, right - 2].some(x => document.elementFromPoint(x, (top + bottom) / 2) !== cell);
      }).map(cell => cell.textContent).join()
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

  @BeforeEach
  void widen() throws Exception {
    browser.emulate(1280, "screen");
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

  /** A report with wide tables, rows in trouble, and menus. */
  private static Path wide() {
    Path report = folder.resolve("wide/report.html");
    if (!Files.exists(report)) {
      studio.ok(
          "compare paper dual learn-and-adapt --slots 3000 --seeds 2 --delays --out @wide"
              + " --vary services.*.rate=7,90 --vary policy.epsilon=0.1,1");
    }
    return report;
  }

  @ParameterizedTest
  @CsvSource({"1280, screen", "700, screen", "390, screen", "718, print"})
  void noDigitIsCoveredOrCutOff(int width, String media) throws Exception {
    browser.emulate(width, media);
    browser.open(wide());

    assertThat(browser.texts("td.trouble")).contains("OVERLOADED");
    assertThat(browser.evaluate(UNREADABLE).getAsString()).isEmpty();
    assertThat(browser.evaluate("document.documentElement.scrollWidth").getAsInt())
        .isLessThanOrEqualTo(width);
  }

  @Test
  void menusAndFiguresAgreeAfterBack() throws Exception {
    browser.open(wide());
    browser.evaluate(
        """
        // With this, the page is built anew after Back, as it is when memory is short.
        addEventListener('unload', () => {});
        window.menu = document.querySelector('#network select');
        menu.selectedIndex = 2;
        menu.dispatchEvent(new Event('change'));
        """);
    browser.open(Files.writeString(folder.resolve("other.html"), "elsewhere"));

    browser.back();

    assertThat(browser.texts("#network svg > text").get(0))
        .isEqualTo(browser.texts("#network select[name=view] :checked").get(0));
  }

  @Test
  void figuresCallAnOverloadWhatTheTableCallsIt() throws Exception {
    browser.open(wide());

    assertThat(browser.texts("#sweep-1 svg text"))
        .anyMatch(it -> it.matches("hollow: .*OVERLOADED"));
    assertThat(browser.texts("#sweep-1 svg title"))
        .filteredOn(it -> it.contains("(services per slot): 90"))
        .isNotEmpty()
        .allMatch(it -> it.endsWith("OVERLOADED") || it.startsWith("lower bound"));
  }

  @Test
  void theMapShowsEachDirectionAndWhatHasFailed() throws Exception {
    Files.writeString(
        folder.resolve("uneven.json"),
        """
        {"format": 1, "slots": 600,
         "topology": {"vms": ["a", "b", "c"], "links": [["a", "b"], ["b", "c"]]},
         "vms": {"capacity": 100, "price": 0},
         "links": {"capacity": 100, "price": 0, "each": {"b->a": {"capacity": 1}}},
         "services": [{"chain": ["f"], "arrivals": 5, "ingress": ["a"], "egress": "b"},
                      {"chain": ["f"], "arrivals": 3, "ingress": ["b"], "egress": "a"}],
         "events": [{"slot": 10, "link": "b<->c", "state": "down"}]}
        """);
    studio.ok("run @uneven.json --policy dual --report @uneven.html");

    browser.open(folder.resolve("uneven.html"));

    assertThat(browser.texts("#network .series title"))
        .anyMatch(it -> it.startsWith("b → a") && it.endsWith("100% utilised"))
        .anyMatch(it -> it.startsWith("a → b") && !it.endsWith("100% utilised"))
        .filteredOn(it -> it.contains("is down"))
        .extracting(it -> it.substring(0, 5))
        .containsExactlyInAnyOrder("b → c", "c → b");
    assertThat(browser.texts("#network svg text")).contains("link down");
  }

  @Test
  void wouldNoticeAnErrorAndARequest() throws Exception {
    browser.open(
        Files.writeString(
            folder.resolve("bad.html"), "<img src=missing.png><script>oops()</script>"));

    assertThat(browser.complaints().toString()).contains("oops");
    assertThat(browser.requests()).anyMatch(url -> url.endsWith("missing.png"));
  }

  private static void assertDraws(String report, String figures) throws Exception {
    browser.assertDraws(folder.resolve(report), figures);
  }
}
