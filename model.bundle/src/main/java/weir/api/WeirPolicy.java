package weir.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * The service properties of a {@link PolicyProvider}. Each element becomes the property {@code
 * weir.policy.ELEMENT}, which a service that is registered by hand sets itself.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WeirPolicy {
  /** The start of each property's key. */
  String PREFIX_ = "weir.policy.";

  /** What users type: letters, digits, hyphens, dots and underscores, starting with a letter. */
  String name();

  /** One line on what the policy does. */
  String summary() default "";

  /**
   * Whether the policy itself keeps to the rules of VMs with several instances (see {@link
   * Network#wire}). If not, it runs through an {@link #adapter} where a scenario has such VMs.
   */
  boolean instances() default false;

  /**
   * Whether this policy fits others to VMs with several instances. An adapter declares one {@link
   * Parameter#policy} parameter, and gets that policy from {@link Setup#base}.
   */
  boolean adapter() default false;

  /**
   * The policy's place, from 1, in a comparison that names no policies; 0 to be compared only by
   * name.
   */
  int lineup() default 0;
}
