<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="weir-${project.version}">
  <feature name="weir" version="${project.version}" description="Weir: online control of NFV service chains">
    <!-- A bundle that is marked as a dependency is installed only where the container lacks it. -->
${feature.bundles}
    <!-- Only Weir's own prompt waits for this service, by which its launcher passes the arguments. -->
    <capability>osgi.service;effective:=active;objectClass=java.lang.Object</capability>
  </feature>
</features>
