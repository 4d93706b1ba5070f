<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes a module's POM stand alone: no parent, no build, and only the dependencies that its users need. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:m="http://maven.apache.org/POM/4.0.0" xmlns="http://maven.apache.org/POM/4.0.0" exclude-result-prefixes="m">
  <xsl:output indent="yes" encoding="UTF-8"/>
  <xsl:strip-space elements="*"/>
  <xsl:variable name="managed" select="document('../pom.xml')//m:dependencyManagement//m:dependency"/>
  <!-- These are inside a bundle already, or a container's to provide. -->
  <xsl:variable name="omitted"
      select="' ojalgo commons-statistics-distribution org.osgi.service.component org.apache.felix.gogo.runtime org.apache.felix.gogo.jline '"/>

  <xsl:template match="/m:project">
    <project>
      <xsl:copy-of select="m:modelVersion | m:parent/m:groupId"/>
      <xsl:copy-of select="m:artifactId"/>
      <xsl:copy-of select="m:parent/m:version | m:name"/>
      <dependencies>
        <xsl:apply-templates select="m:dependencies/m:dependency[not(m:scope = 'test' or m:scope = 'provided')]
            [not(contains($omitted, concat(' ', m:artifactId, ' ')))]"/>
        <!-- So that one dependency runs a simulation. The build cannot say this: the policies' tests use the engine. -->
        <xsl:if test="m:artifactId = 'weir-engine'">
          <dependency>
            <groupId>weir</groupId>
            <artifactId>weir-policy</artifactId>
            <xsl:copy-of select="m:parent/m:version"/>
            <scope>runtime</scope>
          </dependency>
        </xsl:if>
      </dependencies>
    </project>
  </xsl:template>

  <xsl:template match="m:dependency">
    <xsl:variable name="both" select=". | $managed[m:artifactId = current()/m:artifactId]"/>
    <dependency>
      <xsl:copy-of select="m:groupId | m:artifactId"/>
      <xsl:copy-of select="($both/m:version)[1]"/>
      <xsl:copy-of select="m:scope | m:optional"/>
      <xsl:copy-of select="($both/m:exclusions)[1]"/>
    </dependency>
  </xsl:template>
</xsl:stylesheet>
