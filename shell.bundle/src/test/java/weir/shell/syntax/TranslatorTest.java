package weir.shell.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.felix.gogo.runtime.Evaluate;
import org.apache.felix.gogo.runtime.Expander;
import org.apache.felix.gogo.runtime.Parser;
import weir.api.BadInputException;

class TranslatorTest {
  /** Knows no variable and no folder. */
  private static final Evaluate EMPTY =
      (Evaluate)
          Proxy.newProxyInstance(
              Evaluate.class.getClassLoader(),
              new Class<?>[] {Evaluate.class},
              (self, method, arguments) -> null);

  @Property(seed = "1", tries = 2000)
  void gogoReadsAVerbatimWordBackAsItWas(
      @ForAll
          @StringLength(max = 8)
          @Chars({
            'a', '0', '\'', '"', '\\', '$', '%', '{', '}', '[', ']', '(', ')', '>', '=', ' ', ';',
            '#', '/', '*', ',', '\n'
          })
          String word)
      throws Exception {
    Parser parser = new Parser(Translator.verbatim(List.of("echo", word)).source());
    parser.program();
    assertThat(parser.statements()).hasSize(1);
    assertThat(parser.statements().get(0).tokens()).hasSize(2);
    assertThat(Expander.expand(parser.statements().get(0).tokens().get(1), EMPTY))
        .hasToString(word);
  }

  @Property(seed = "2", tries = 5000)
  void anyTextIsTranslatedOrRefusedAsUnfinished(
      @ForAll
          @StringLength(max = 12)
          @Chars({
            'a', '\'', '"', '\\', '$', '%', '{', '}', '[', ']', '(', ')', '>', '=', ' ', ';', '|',
            '&', '\n'
          })
          String text) {
    if (new Lexer(text).missing().isPresent()) {
      assertThatThrownBy(() -> Translator.statements(text)).isInstanceOf(BadInputException.class);
    } else {
      assertThat(Translator.statements(text)).noneMatch(statement -> statement.source().isEmpty());
    }
  }
}
