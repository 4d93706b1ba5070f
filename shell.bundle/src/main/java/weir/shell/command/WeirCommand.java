package weir.shell.command;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * The name and help of a {@link Command}. They are service properties, so that commands are listed
 * without loading them.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WeirCommand {
  /** The start of each property's key. */
  String PREFIX_ = "weir.command.";

  /** What users type. */
  String name();

  /** The heading that {@code help} lists it under. */
  Topic topic();

  /** What it does, in at most 60 letters and without a full stop. */
  String summary();

  /** Paragraphs for its own help. */
  String[] details() default {};

  /** What to tell someone who runs it by itself, if its effect ends with the process. */
  String[] alone() default {};

  /**
   * At least one whole call, starting with the name, that works in this shell and in {@code sh}.
   */
  String[] examples();
}
