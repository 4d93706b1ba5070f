package weir.model.extension;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The kinds of extension. Types stand here by name, so that none is loaded before it is used. */
public enum ExtensionPoint {
  POLICY("weir.api.PolicyProvider", "WeirPolicy", "weir.policy."),
  TOPOLOGY_FORMAT("weir.format.TopologyFormat", "WeirFormat", "weir.format."),
  TRACE_FORMAT("weir.format.TraceFormat", "WeirFormat", "weir.format."),
  VALUE_MODEL("weir.value.ValueModel", "WeirValue", "weir.value."),
  OBSERVER("weir.observer.ObserverProvider", "WeirObserver", "weir.observer."),
  COMMAND("weir.command.Command", "WeirCommand", "weir.command."),
  ;

  private final String service;
  private final String annotation;
  private final String prefix;

  /**
   * @param annotation the simple name of the property type, which is in the service's package
   * @param prefix its {@code PREFIX_}
   */
  ExtensionPoint(String service, String annotation, String prefix) {
    this.service = service;
    this.annotation = annotation;
    this.prefix = prefix;
  }

  /** The kind that is registered under an interface of this name. */
  public static Optional<ExtensionPoint> of(String service) {
    return Arrays.stream(values()).filter(point -> point.service.equals(service)).findFirst();
  }

  public static ExtensionPoint of(Class<?> service) {
    return of(service.getName())
        .orElseThrow(() -> new IllegalArgumentException(service + " is no extension point"));
  }

  /** The full name of the service's interface. */
  public String service() {
    return service;
  }

  /** Its simple name. */
  public String serviceName() {
    return service.substring(service.lastIndexOf('.') + 1);
  }

  /** The simple name of the annotation that gives the properties. */
  public String annotation() {
    return annotation;
  }

  /** The key of the property for an element of the annotation. */
  public String key(String element) {
    return prefix + element;
  }

  /** What messages call it, such as {@code trace format}. */
  public String noun() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Such as {@code an observer}. */
  String withArticle() {
    return (noun().matches("[aeiou].*") ? "an " : "a ") + noun();
  }

  /** The properties that bnd would write for a class: none if it lacks the annotation. */
  Map<String, Object> propertiesOf(Class<?> implementation) {
    Map<String, Object> properties = new HashMap<>();
    for (Annotation found : implementation.getAnnotations()) {
      if (found.annotationType().getSimpleName().equals(annotation)) {
        for (Method element : found.annotationType().getDeclaredMethods()) {
          try {
            properties.put(key(element.getName()), element.invoke(found));
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("The elements of an annotation are public", e);
          }
        }
      }
    }
    return properties;
  }
}
