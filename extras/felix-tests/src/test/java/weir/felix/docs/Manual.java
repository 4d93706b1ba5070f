package weir.felix.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import weir.felix.harness.Weir;

/** The README and the guides. */
final class Manual {
  static final Path README = Weir.CHECKOUT.resolve("README.md");

  private Manual() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Weir.CHECKOUT.resolve("docs"))) {
      Stream<Path> guides = docs.filter(file -> file.toString().endsWith(".md")).sorted();
      return Stream.concat(Stream.of(README), guides).toList();
    }
  }
}
