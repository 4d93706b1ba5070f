package weir.model.trace.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.model.input.TextFile;

/** Reads the demands of a file in SNDlib's native format. */
final class SndlibNativeMatrix {
  private static final Pattern SECTION = Pattern.compile("(?m)^\\h*(META|NODES|DEMANDS)\\h*\\(");
  private static final Pattern DEMANDS = Pattern.compile("(?m)^\\h*DEMANDS\\s*\\(");
  private static final Pattern TIME = Pattern.compile("(?m)^\\h*time\\h*=(.*)$");
  private static final Pattern UNIT = Pattern.compile("(?m)^\\h*unit\\h*=(.*)$");
  private static final String SHAPE =
      "a demand must read: ID ( SOURCE TARGET ) ROUTING_UNIT VALUE PATH_LENGTH. Correct it.";

  private final TextFile file;
  private final String text;
  private int at;
  private long line;

  private SndlibNativeMatrix(TextFile file, String text, int start) {
    this.file = file;
    this.text = text;
    this.at = start;
    this.line = text.substring(0, start).lines().count();
  }

  static boolean recognises(TextFile file) {
    String head = file.head();
    return head.startsWith("?SNDlib") || (!head.startsWith("<") && SECTION.matcher(head).find());
  }

  static Matrix read(TextFile file) {
    String text = file.text();
    Matcher section = DEMANDS.matcher(text);
    if (!section.find()) {
      throw file.problem("has no DEMANDS section: it is cut off, or no traffic matrix.");
    }
    List<Matrix.Demand> demands = new SndlibNativeMatrix(file, text, section.end()).demands();
    return new Matrix(TraceKind.SNDLIB, meta(TIME, text), meta(UNIT, text), demands);
  }

  private static String meta(Pattern entry, String text) {
    Matcher found = entry.matcher(text);
    return found.find() ? found.group(1).strip() : "";
  }

  private List<Matrix.Demand> demands() {
    List<Matrix.Demand> demands = new ArrayList<>();
    while (!token().equals(")")) {
      expect("(");
      String source = word();
      String destination = word();
      expect(")");
      word();
      String value = word();
      long valueLine = line;
      demands.add(new Matrix.Demand(source, destination, Matrix.amount(file, valueLine, value)));
      word();
      if (line != valueLine && text.startsWith("(", skipSpace())) {
        throw file.problem(valueLine, SHAPE);
      }
    }
    return demands;
  }

  private void expect(String bracket) {
    if (!token().equals(bracket)) {
      throw file.problem(line, SHAPE);
    }
  }

  private String word() {
    String word = token();
    if (word.equals("(") || word.equals(")")) {
      throw file.problem(line, SHAPE);
    }
    return word;
  }

  private String token() {
    int start = skipSpace();
    if (start == text.length()) {
      throw file.problem(line, "the file is cut off: its DEMANDS section is never closed.");
    }
    at++;
    while (!isBracket(start) && at < text.length() && !isBracket(at) && text.charAt(at) > ' ') {
      at++;
    }
    return text.substring(start, at);
  }

  private int skipSpace() {
    boolean comment = false;
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      comment = next != '\n' && (comment || next == '#');
      if (next > ' ' && !comment) {
        break;
      }
      line += next == '\n' ? 1 : 0;
    }
    return at;
  }

  private boolean isBracket(int index) {
    return text.charAt(index) == '(' || text.charAt(index) == ')';
  }
}
