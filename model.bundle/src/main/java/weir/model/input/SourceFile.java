package weir.model.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.format.DataFile;

/** A topology or trace as formats see it. It is read once, when one of them needs its text. */
public final class SourceFile implements DataFile {
  private final Path path;
  private final @Nullable Charset charset;
  private final Remarks remarks = new Remarks();
  private @Nullable TextFile text;
  private @Nullable XmlElement xml;

  public SourceFile(Path path, @Nullable Charset charset) {
    this.path = path;
    this.charset = charset;
  }

  public SourceFile(TextFile text) {
    this(Path.of(text.name()), null);
    this.text = text;
  }

  /** The same file without the remarks so far, for another format to read. */
  public SourceFile afresh() {
    SourceFile copy = new SourceFile(path, charset);
    copy.text = text;
    return copy;
  }

  public TextFile textFile() {
    text = text == null ? TextFile.read(path, charset) : text;
    return text;
  }

  public XmlElement xml() {
    xml = xml == null ? Xml.parse(textFile()) : xml;
    return xml;
  }

  /** The hash of what was read. */
  public String sha256() {
    return text == null ? Hashes.sha256(path) : text.sha256();
  }

  public Remarks remarks() {
    return remarks;
  }

  /** Whether it was read as text, in an encoding that had to be guessed. */
  public boolean encodingGuessed() {
    return text != null && text.encodingGuessed();
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public String head() {
    try {
      return textFile().head();
    } catch (BadInputException noText) {
      return "";
    }
  }

  @Override
  public String text() {
    return textFile().text();
  }

  @Override
  public void warn(String sentence) {
    remarks.warn(sentence);
  }

  public BadInputException problem(String message) {
    return textFile().problem(message);
  }

  @Override
  public BadInputException problem(long line, String message) {
    return new BadInputException(Code.SYNTAX, "", path + ", line " + line + ": " + message);
  }
}
