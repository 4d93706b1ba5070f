package weir.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The service properties of a {@link TopologyFormat} or a {@link TraceFormat}. */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WeirFormat {
  /** The start of each property's key. */
  String PREFIX_ = "weir.format.";

  /** What scenarios and messages call it: letters, digits, hyphens, dots and underscores. */
  String name();

  /** One line on what it reads. */
  String summary() default "";
}
