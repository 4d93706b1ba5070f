package weir.value;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** The service properties of a {@link ValueModel}. */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WeirValue {
  /** The start of each property's key. */
  String PREFIX_ = "weir.value.";

  /** Its key in a scenario: letters, digits, hyphens, dots and underscores. */
  String name();

  /** One line on what it models. */
  String summary() default "";
}
