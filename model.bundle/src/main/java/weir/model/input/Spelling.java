package weir.model.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Compares and quotes what people typed, and suggests the known name that it is nearest to. */
public final class Spelling {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_COMPARED = 200;
  private static final int LONGEST_QUOTED = 80;

  private Spelling() {}

  /** A sentence to end an error message with: the nearest known name, and all if they are few. */
  public static String suggest(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "None is known here.";
    }
    String question = "Did you mean '" + nearest(typed, known) + "'?";
    boolean listed = known.size() > 1 && known.size() <= MOST_LISTED;
    return listed ? question + " Known: " + String.join(", ", known) + "." : question;
  }

  /** The one of some names, at least one, whose spelling is nearest to what was typed. */
  public static String nearest(String typed, Collection<String> known) {
    return Collections.min(
        known, Comparator.comparingInt(name -> distance(fold(typed), fold(name))));
  }

  /** A name without space around it, and with each accent joined to its letter. */
  public static String name(String text) {
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
  }

  /** What is left of a name without letter case, spaces and underscores. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(c -> c != '_' && !Character.isWhitespace(c))
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  /**
   * A {@link #key} that also takes 7.0 for 7, into which pandas and spreadsheets turn that name.
   */
  public static String looseKey(String name) {
    String key = key(name);
    return key.endsWith(".0") ? key.replaceFirst("^(\\d+)\\.0$", "$1") : key;
  }

  /** A user's text in quotes, fit for a message. */
  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  /** A user's text on one short line. */
  public static String shorten(String text) {
    String start =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return start.replaceAll("\\p{Cntrl}", " ");
  }

  private static String fold(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** Edit distance, in which a name that starts with what was typed is one edit away. */
  private static int distance(String typed, String name) {
    if (typed.length() > 1 && name.startsWith(typed)) {
      return typed.length() == name.length() ? 0 : 1;
    }
    int[] row = IntStream.rangeClosed(0, name.length()).toArray();
    for (int i = 1; i <= typed.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= name.length(); j++) {
        int replaced = diagonal + (typed.charAt(i - 1) == name.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[name.length()];
  }
}
