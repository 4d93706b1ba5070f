package weir.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.commons.support.ReflectionSupport;
import weir.api.PolicyProvider;
import weir.api.WeirPolicy;

/** Finds the built-in policies itself, so that a new one cannot be left out. */
class BuiltInPoliciesTest {
  @TestFactory
  Stream<DynamicNode> keepTheContract() {
    List<Class<?>> providers =
        ReflectionSupport.findAllClassesInPackage(
            "weir.policy", type -> type.isAnnotationPresent(WeirPolicy.class), name -> true);
    assertThat(providers).hasSizeGreaterThanOrEqualTo(5);
    return providers.stream().map(BuiltInPoliciesTest::checks);
  }

  private static DynamicNode checks(Class<?> type) {
    PolicyContract contract =
        new PolicyContract() {
          @Override
          protected PolicyProvider provider() {
            return (PolicyProvider) ReflectionSupport.newInstance(type);
          }
        };
    String name = type.getAnnotation(WeirPolicy.class).name();
    return DynamicContainer.dynamicContainer(
        name,
        List.of(
            DynamicTest.dynamicTest(name + " decides legally", contract::decidesLegally),
            DynamicTest.dynamicTest(name + " is deterministic", contract::isDeterministic),
            DynamicTest.dynamicTest(name + " is stable", contract::isStableUnderLightLoad),
            DynamicTest.dynamicTest(name + " saves its state", contract::goesOnFromSavedState)));
  }
}
