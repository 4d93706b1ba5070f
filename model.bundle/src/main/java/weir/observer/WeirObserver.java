package weir.observer;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * The service properties of an {@link ObserverProvider}. Each element becomes the property {@code
 * weir.observer.ELEMENT}, which a service that is registered by hand sets itself.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WeirObserver {
  /** The start of each property's key. */
  String PREFIX_ = "weir.observer.";

  /**
   * What its figures' names start with: a letter, then letters, digits, hyphens, dots and
   * underscores.
   */
  String name();

  /** One line on what it measures. */
  String summary() default "";
}
