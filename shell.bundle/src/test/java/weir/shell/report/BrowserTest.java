package weir.shell.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

@ExtendWith(Browsers.class)
class BrowserTest {
  /** Shows each view of each figure, and lists those that are empty or hold a broken number. */
  private static final String BADLY_DRAWN =
      """
      [...document.querySelectorAll('figure')].flatMap(figure => {
        const choice = figure.querySelector('select');
        return [...Array(choice?.length ?? 1).keys()].reverse().filter(view => {
          if (choice) { choice.selectedIndex = view; choice.dispatchEvent(new Event('change')); }
          return !figure.querySelector('svg .series path, svg .series rect')
              || /NaN|undefined|Infinity/.test(figure.querySelector('svg').outerHTML);
        }).map(view => figure.id + ' ' + view);
      }).join()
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
    assertThat(browser.texts("#frontier svg text")).contains("lower bound");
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
            "heuristic and dual",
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
