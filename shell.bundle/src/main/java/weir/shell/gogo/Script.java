package weir.shell.gogo;

import java.io.BufferedReader;
import java.io.Reader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import weir.model.input.TextFile;
import weir.shell.dispatch.ExitCode;
import weir.shell.syntax.Lexer;
import weir.shell.syntax.Translator;

/** Lines that run as they are read, up to the first failure. */
public final class Script {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final BufferedReader lines;
  private final @Nullable Path file;

  private Script(Reader text, @Nullable Path file) {
    this.lines = new BufferedReader(text);
    this.file = file;
  }

  /** A script that may still be coming in, as through a pipe. */
  public static Script of(Reader text) {
    return new Script(text, null);
  }

  public static Script of(Path file) {
    return new Script(TextFile.read(file).reader(), file);
  }

  /** Runs it. A failure in a file says where. */
  public void run(Session session) throws Exception {
    StringBuilder pending = new StringBuilder();
    int read = 0;
    int first = 1;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      boolean marked = read++ == 0 && line.indexOf(BYTE_ORDER_MARK) == 0;
      pending.append(line, marked ? 1 : 0, line.length()).append('\n');
      if (new Lexer(pending.toString()).missing().isEmpty()) {
        execute(session, pending.toString(), first);
        pending.setLength(0);
        first = read + 1;
      }
    }
    execute(session, pending.toString(), first);
  }

  private void execute(Session session, String text, int line) throws Exception {
    try {
      session.execute(Translator.statements(text));
    } catch (ExitRequest | ExitCode.Located e) {
      throw e;
    } catch (Exception e) {
      throw file == null ? e : new ExitCode.Located(file + ", line " + line, e);
    }
  }
}
