<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>weir</groupId>
    <artifactId>weir-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>cnf</relativePath>
  </parent>

  <artifactId>weir</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>Weir</name>

  <modules>
    <module>cnf</module>
    <module>model.bundle</module>
    <module>engine.bundle</module>
    <module>policy.bundle</module>
    <module>extras/testkit</module>
    <module>shell.bundle</module>
    <module>extras/reproduce</module>
    <module>cnf/runtime</module>
    <module>cnf/package</module>
    <module>extras/felix-tests</module>
    <module>extras/benchmarks</module>
  </modules>
</project>
