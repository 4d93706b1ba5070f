package weir.model.input;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Numbers as they are written, with a decimal point or comma and with marks between thousands. */
public final class Numerals {
  private static final int LONGEST = 100;
  private static final Pattern WITH_POINT = grouped("\\.", ",");
  private static final Pattern WITH_COMMA = grouped(",", ".");

  private Numerals() {}

  /** The finite number that a text spells with the given decimal mark, or else NaN. */
  public static double parse(String text, char decimalMark) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    String plain = text;
    if (!isPlain(text, decimalMark)) {
      // Full-width digits, no-break spaces and typeset signs become their ASCII forms.
      plain = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').replace('’', '\'');
      if (text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
          || !(decimalMark == '.' ? WITH_POINT : WITH_COMMA).matcher(plain).matches()) {
        return Double.NaN;
      }
      plain = plain.replace(decimalMark == '.' ? "," : ".", "").replace(" ", "").replace("'", "");
    }
    double number = Double.parseDouble(plain.replace(',', '.'));
    return Double.isFinite(number) ? number + 0.0 : Double.NaN;
  }

  /** Whether a text is a number with either decimal mark. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
  }

  /** Whether a text is digits with at most one decimal mark, as nearly all cells are. */
  static boolean isPlain(String text, char decimalMark) {
    int marks = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == decimalMark) {
        marks++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return marks <= 1 && text.length() > marks;
  }

  private static Pattern grouped(String decimal, String thousands) {
    String whole = "(\\d+|[1-9]\\d{0,2}([" + thousands + " '])\\d{3}(\\3\\d{3})*)";
    return Pattern.compile(
        "[-+]?(" + whole + "(" + decimal + "\\d*)?|" + decimal + "\\d+)([eE][-+]?\\d+)?");
  }
}
