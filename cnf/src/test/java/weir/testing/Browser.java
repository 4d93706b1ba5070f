package weir.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven over its DevTools protocol on loopback. */
public final class Browser implements AutoCloseable, WebSocket.Listener {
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

  private static final long PATIENCE_SECONDS = 90;
  private static final Set<String> COMPLAINTS =
      Set.of("Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded");

  private final Gson gson = new Gson();
  private final BlockingQueue<JsonObject> inbox = new LinkedBlockingQueue<>();
  private final List<JsonObject> events = new ArrayList<>();
  private final StringBuilder partial = new StringBuilder();
  private final Path home;
  private final Process process;
  private WebSocket socket;
  private String session;
  private int calls;

  public Browser(Path home) throws IOException {
    this.home = home;
    List<String> command = new ArrayList<>(List.of(Browsers.find().orElseThrow().toString()));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--remote-debugging-port=0",
            "--user-data-dir=" + home.resolve("profile")));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("browser.log").toFile())
            .start();
  }

  public void connect() throws Exception {
    Path port = home.resolve("profile/DevToolsActivePort");
    await(() -> Files.exists(port) && Files.readAllLines(port).size() == 2);
    URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(port)));
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).get();
    call(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", home.toString()));
    JsonElement tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .getAsString();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  /** Loads a file, and forgets what earlier ones did. */
  public void open(Path file) throws Exception {
    load("Page.navigate", Map.of("url", file.toUri().toString()));
  }

  /** Presses Back. */
  public void back() throws Exception {
    load("Runtime.evaluate", Map.of("expression", "history.back()"));
  }

  /** Lays pages out in a window of some width, for the screen or for print. */
  public void emulate(int width, String media) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    call("Emulation.setEmulatedMedia", Map.of("media", media));
  }

  private void load(String method, Map<String, Object> parameters) throws Exception {
    events.clear();
    call(method, parameters);
    while (events(Set.of("Page.loadEventFired")).isEmpty()) {
      events.add(next());
    }
  }

  public JsonElement evaluate(String script) throws Exception {
    JsonObject reply =
        call(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "userGesture", true));
    assertThat(reply.get("exceptionDetails")).isNull();
    return reply.getAsJsonObject("result").get("value");
  }

  public List<String> texts(String selector) throws Exception {
    String script = "[...document.querySelectorAll('" + selector + "')].map(it => it.textContent)";
    return evaluate(script).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  /** Clicks on something, and waits for the file that this saves. */
  public Path download(String selector, String name) throws Exception {
    evaluate("document.querySelector('" + selector + "').click()");
    Path file = home.resolve(name);
    await(() -> Files.exists(file) && Files.size(file) > 0);
    return file;
  }

  /** All that reached the console. */
  public List<JsonObject> complaints() {
    return events(COMPLAINTS);
  }

  public List<String> requests() {
    return events(Set.of("Network.requestWillBeSent")).stream()
        .map(
            event ->
                event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString())
        .toList();
  }

  private List<JsonObject> events(Set<String> methods) {
    return events.stream().filter(it -> methods.contains(it.get("method").getAsString())).toList();
  }

  private JsonObject call(String method, Map<String, Object> parameters) throws Exception {
    JsonObject message =
        gson.toJsonTree(Map.of("id", ++calls, "method", method, "params", parameters))
            .getAsJsonObject();
    if (session != null) {
      message.addProperty("sessionId", session);
    }
    socket.sendText(message.toString(), true).get();
    JsonObject reply = next();
    for (; !reply.has("id"); reply = next()) {
      events.add(reply);
    }
    assertThat(reply.get("error")).as(method).isNull();
    return reply.getAsJsonObject("result");
  }

  private JsonObject next() throws InterruptedException {
    return Objects.requireNonNull(
        inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "The browser is silent");
  }

  private void await(Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.call()) {
      if (!process.isAlive() || System.nanoTime() > end) {
        throw new AssertionError(
            "The browser failed: " + Files.readString(home.resolve("browser.log")));
      }
      Thread.sleep(20);
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    partial.append(part);
    if (last) {
      inbox.add(JsonParser.parseString(partial.toString()).getAsJsonObject());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  /** Waits for its helper processes too, which would write into a folder that is being deleted. */
  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    if (socket != null) {
      // Only then does it remove what it keeps outside its folder.
      socket
          .sendText("{\"id\": 0, \"method\": \"Browser.close\"}", true)
          .exceptionally(gone -> socket)
          .join();
      process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
    }
    all.forEach(ProcessHandle::destroyForcibly);
    all.forEach(it -> it.onExit().completeOnTimeout(it, 1, TimeUnit.SECONDS).join());
  }

  /** Opens a report, which must draw just these figures, soundly and without any request. */
  public void assertDraws(Path file, String figures) throws Exception {

    open(file);
    assertThat(
            evaluate("[...document.querySelectorAll('figure')].map(it => it.id).join(' ')")
                .getAsString())
        .isEqualTo(figures);
    assertThat(evaluate(BADLY_DRAWN).getAsString()).isEmpty();
    assertThat(complaints()).isEmpty();
    assertThat(requests())
        .filteredOn(url -> !url.startsWith("data:"))
        .containsExactly(file.toUri().toString());
  }
}
