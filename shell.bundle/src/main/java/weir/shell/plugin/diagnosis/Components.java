package weir.shell.plugin.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import weir.model.extension.ExtensionPoint;

/** Puts into words what keeps a started bundle's components from serving. */
final class Components {
  private final ServiceComponentRuntime runtime;

  Components(ServiceComponentRuntime runtime) {
    this.runtime = runtime;
  }

  List<String> faults(Bundle bundle) {
    List<String> faults = new ArrayList<>();
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      fault(bundle, component)
          .ifPresent(fault -> faults.add("its component " + component.name + " " + fault));
    }
    return faults;
  }

  private Optional<String> fault(Bundle bundle, ComponentDescriptionDTO component) {
    List<String> services = Arrays.asList(component.serviceInterfaces);
    if (services.stream().allMatch(service -> ExtensionPoint.of(service).isEmpty())) {
      return Arrays.stream(ExtensionPoint.values())
          .filter(point -> component.properties.containsKey(point.key("name")))
          .map(ExtensionPoint::serviceName)
          .reduce((one, other) -> one + " or " + other)
          .map(
              type ->
                  "is no %s service. Implement %s, and if a superclass does, name it in @Component(service = ...)"
                      .formatted(type, type));
    }
    if (services.contains(ExtensionPoint.COMMAND.service())
        && !"prototype".equals(component.scope)) {
      return Optional.of(
          "is a command, which needs a new instance for each call. Write @Component(scope = ServiceScope.PROTOTYPE)");
    }
    try {
      bundle.loadClass(component.implementationClass);
    } catch (ClassNotFoundException | LinkageError unloadable) {
      return Optional.of(
          "cannot be loaded ("
              + unloadable
              + "). Build the jar with bnd, which works out its imports, and for Java 17");
    }
    Collection<ComponentConfigurationDTO> configurations =
        runtime.getComponentConfigurationDTOs(component);
    if (configurations.isEmpty()) {
      return Optional.of(
          "is disabled, or waits for a configuration, which Weir does not give. Use parameters");
    }
    return configurations.stream()
        .flatMap(configuration -> fault(configuration).stream())
        .findFirst();
  }

  private static Optional<String> fault(ComponentConfigurationDTO configuration) {
    return switch (configuration.state) {
      case ComponentConfigurationDTO.FAILED_ACTIVATION ->
          Optional.of(
              configuration.failure.contains("Constructor not found")
                  ? "cannot be made. Make the class public, with a public constructor that takes no arguments"
                  : "failed to activate: " + rootCause(configuration.failure));
      case ComponentConfigurationDTO.UNSATISFIED_REFERENCE ->
          Optional.of("waits for a service that nothing offers: " + missingServices(configuration));
      default -> Optional.empty();
    };
  }

  private static String missingServices(ComponentConfigurationDTO configuration) {
    Set<String> unsatisfied =
        Arrays.stream(configuration.unsatisfiedReferences)
            .map(reference -> reference.name)
            .collect(Collectors.toSet());
    return Arrays.stream(configuration.description.references)
        .filter(reference -> unsatisfied.contains(reference.name))
        .map(reference -> reference.interfaceName)
        .collect(Collectors.joining(", "));
  }

  /** The last cause in a printed stack trace, and the first place in it outside Java and Weir. */
  private static String rootCause(String trace) {
    String marker = "\nCaused by: ";
    int last = trace.lastIndexOf(marker);
    List<String> lines = trace.substring(last < 0 ? 0 : last + marker.length()).lines().toList();
    return lines.get(0)
        + lines.stream()
            .filter(
                line ->
                    line.matches(
                        "\tat (?!java\\.|jdk\\.|org\\.apache\\.felix\\.|weir\\.(api|toolkit|model|engine|shell)\\.).*"))
            .findFirst()
            .map(line -> ", " + line.strip())
            .orElse("");
  }
}
