<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>weir</groupId>
    <artifactId>weir-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../cnf</relativePath>
  </parent>

  <artifactId>weir-reproduce</artifactId>
  <name>Weir's reproduction of the paper</name>

  <dependencies>
    <dependency>
      <groupId>weir</groupId>
      <artifactId>weir-shell</artifactId>
    </dependency>
    <dependency>
      <groupId>weir</groupId>
      <artifactId>weir-policy</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
