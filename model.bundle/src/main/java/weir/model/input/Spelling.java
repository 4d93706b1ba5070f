package weir.model.input;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares and quotes what people typed, and suggests the known name that it is nearest to. */
public final class Spelling {
  private static final int MOST_LISTED = 12;
  private static final int SHORTEST_PART = 4;
  private static final int LONGEST_COMPARED = 200;
  private static final int LONGEST_QUOTED = 80;

  private Spelling() {}

  /** Sentences to end an error message with: a known name that is near, and some of all. */
  public static String suggest(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "None is known here.";
    }
    int more = known.size() - MOST_LISTED;
    String listed =
        known.stream()
            .limit(MOST_LISTED)
            .map(Spelling::shorten)
            .collect(joining(", ", "Known: ", more > 0 ? " and " + more + " more." : "."));
    return nearest(typed, known)
        .map(near -> "Did you mean " + quote(near) + "?")
        .map(question -> known.size() > 1 && more <= 0 ? question + " " + listed : question)
        .orElse(listed);
  }

  /** The name whose spelling is nearest to what was typed, of those that a slip could explain. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = fold(typed);
    return known.stream()
        .filter(name -> isNear(word, fold(name)))
        .min(Comparator.comparingInt(name -> distance(word, fold(name))));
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

  /** Without the dashes of a flag, which make all flags look alike. */
  private static String fold(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED))
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^--?", "");
  }

  private static boolean isNear(String typed, String name) {
    int longer = Math.max(typed.length(), name.length());
    // One slip in three letters, or in two if the first is right.
    int slips = (longer + (typed.regionMatches(0, name, 0, 1) ? 1 : 0)) / 3;
    boolean part = name.contains(typed) || typed.contains(name);
    return (part && Math.min(typed.length(), name.length()) >= SHORTEST_PART)
        || distance(typed, name) <= Math.min(slips, Math.max(2, longer / 6));
  }

  /** Edit distance. Two swapped letters are one edit, and so is the rest of a name left out. */
  private static int distance(String typed, String name) {
    if (typed.length() > 1 && name.startsWith(typed)) {
      return typed.length() == name.length() ? 0 : 1;
    }
    int[] above = IntStream.rangeClosed(0, name.length()).toArray();
    int[] twoAbove = above;
    for (int i = 1; i <= typed.length(); i++) {
      int[] row = new int[above.length];
      row[0] = i;
      for (int j = 1; j <= name.length(); j++) {
        int replaced = above[j - 1] + (typed.charAt(i - 1) == name.charAt(j - 1) ? 0 : 1);
        boolean swapped =
            i > 1
                && j > 1
                && typed.charAt(i - 1) == name.charAt(j - 2)
                && typed.charAt(i - 2) == name.charAt(j - 1);
        row[j] = Math.min(replaced, Math.min(above[j], row[j - 1]) + 1);
        row[j] = swapped ? Math.min(row[j], twoAbove[j - 2] + 1) : row[j];
      }
      twoAbove = above;
      above = row;
    }
    return above[name.length()];
  }
}
