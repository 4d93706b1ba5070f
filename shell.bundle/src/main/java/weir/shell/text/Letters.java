package weir.shell.text;

import org.jline.utils.WCWidth;

/** Makes names from users' files fit for a terminal. */
public final class Letters {
  private static final char REPLACEMENT = '?';

  private Letters() {}

  /** The text without control codes, other than line ends and tabs. */
  public static String printable(String text) {
    char[] letters = text.replace("\r\n", "\n").toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (Character.isISOControl(letters[i]) && letters[i] != '\n' && letters[i] != '\t') {
        letters[i] = REPLACEMENT;
      }
    }
    return new String(letters);
  }

  /** The text without any control codes. */
  public static String oneLine(String text) {
    return printable(text).replace('\n', ' ').replace('\t', ' ');
  }

  /** The columns that a line takes: two for a Chinese letter, none for a combining accent. */
  public static int width(String line) {
    int width = 0;
    for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
      width += Math.max(0, WCWidth.wcwidth(line.codePointAt(i)));
    }
    return width;
  }
}
