package weir.command;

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

  /** What users type: a letter, and then letters, digits and hyphens. */
  String name();

  /** The heading that {@code help} lists it under. */
  String topic() default "Plug-ins";

  /** What it does, in at most 60 letters and without a full stop. */
  String summary();

  /** Paragraphs for its own help. */
  String[] details() default {};

  /** What to tell someone who runs it by itself, if its effect ends with the process. */
  String[] alone() default {};

  /** Whole calls, starting with the name, that work in Weir's shell and in {@code sh}. */
  String[] examples() default {};
}
