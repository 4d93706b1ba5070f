<?xml version="1.0" encoding="UTF-8"?>
<!-- Fills the package's bundles/ and repository/, and writes the Karaf feature. build.xml imports this. -->
<project name="repository">
  <property name="repository" location="${root}/repository"/>
  <property name="feature.lines" location="target/feature-lines.txt"/>

  <macrodef name="in-feature">
    <attribute name="bundle"/>
    <attribute name="dependency"/>
    <sequential>
      <echo file="${feature.lines}" append="true">    &lt;bundle dependency="@{dependency}">mvn:@{bundle}&lt;/bundle>&#10;</echo>
    </sequential>
  </macrodef>

  <!-- Another's jar, for the feature. Maven takes its POM from where it takes any other. -->
  <macrodef name="third-party">
    <attribute name="group"/>
    <attribute name="artifact"/>
    <sequential>
      <local name="folder"/>
      <local name="version"/>
      <local name="path"/>
      <dirname property="folder" file="${@{group}:@{artifact}:jar}"/>
      <basename property="version" file="${folder}"/>
      <loadresource property="path">
        <string value="@{group}"/>
        <filterchain>
          <replacestring from="." to="/"/>
        </filterchain>
      </loadresource>
      <copy file="${@{group}:@{artifact}:jar}" todir="${repository}/${path}/@{artifact}/${version}"/>
      <in-feature bundle="@{group}/@{artifact}/${version}" dependency="true"/>
    </sequential>
  </macrodef>

  <macrodef name="library">
    <attribute name="group"/>
    <attribute name="artifact"/>
    <sequential>
      <third-party group="@{group}" artifact="@{artifact}"/>
      <copy file="${@{group}:@{artifact}:jar}" todir="${root}/bundles"/>
    </sequential>
  </macrodef>

  <macrodef name="bundle">
    <attribute name="artifact"/>
    <attribute name="module"/>
    <sequential>
      <local name="stem"/>
      <property name="stem" value="${repository}/weir/@{artifact}/${project.version}/@{artifact}-${project.version}"/>
      <copy file="${weir:@{artifact}:jar}" todir="${root}/bundles"/>
      <copy file="${weir:@{artifact}:jar}" tofile="${stem}.jar"/>
      <jar destfile="${stem}-sources.jar" basedir="${checkout}/@{module}/src/main/java"/>
      <xslt style="pom.xsl" in="${checkout}/@{module}/pom.xml" out="target/@{artifact}.pom" force="true"/>
      <copy file="target/@{artifact}.pom" tofile="${stem}.pom" encoding="UTF-8">
        <filterchain>
          <expandproperties/>
        </filterchain>
      </copy>
      <in-feature bundle="weir/@{artifact}/${project.version}" dependency="false"/>
    </sequential>
  </macrodef>

  <!-- One Javadoc covers all public packages, so that its links work. -->
  <macrodef name="with-javadoc">
    <attribute name="artifact"/>
    <sequential>
      <copy file="target/javadoc.jar"
          tofile="${repository}/weir/@{artifact}/${project.version}/@{artifact}-${project.version}-javadoc.jar"/>
    </sequential>
  </macrodef>

  <target name="repository" depends="api">
    <delete file="${feature.lines}"/>
    <!-- Declarative Services, which a minimal Karaf would have to download. -->
    <third-party group="org.osgi" artifact="org.osgi.util.function"/>
    <third-party group="org.osgi" artifact="org.osgi.util.promise"/>
    <third-party group="org.osgi" artifact="org.osgi.service.component"/>
    <third-party group="org.apache.felix" artifact="org.apache.felix.scr"/>

    <library group="com.google.code.gson" artifact="gson"/>
    <library group="de.siegmar" artifact="fastcsv"/>
    <library group="commons-io" artifact="commons-io"/>
    <library group="org.apache.commons" artifact="commons-lang3"/>
    <library group="org.tukaani" artifact="xz"/>
    <library group="org.apache.commons" artifact="commons-compress"/>
    <library group="info.picocli" artifact="picocli"/>
    <!-- Not in the feature: Karaf has one, and would restart its console for a newer. -->
    <copy file="${org.jline:jline:jar}" todir="${root}/bundles"/>

    <bundle artifact="weir-model" module="model.bundle"/>
    <bundle artifact="weir-engine" module="engine.bundle"/>
    <bundle artifact="weir-policy" module="policy.bundle"/>
    <bundle artifact="weir-shell" module="shell.bundle"/>
    <bundle artifact="weir-reproduce" module="extras/reproduce"/>

    <property name="kit.stem" value="${repository}/weir/weir-kit/${project.version}/weir-kit-${project.version}"/>
    <copy file="${kit}" tofile="${kit.stem}.jar"/>
    <copy file="${root}/api/weir-kit-sources.jar" tofile="${kit.stem}-sources.jar"/>
    <copy tofile="${kit.stem}.pom">
      <zipentry zipfile="${kit}" name="META-INF/weir-kit.pom"/>
    </copy>

    <jar destfile="target/javadoc.jar" basedir="${root}/api/javadoc"/>
    <with-javadoc artifact="weir-model"/>
    <with-javadoc artifact="weir-engine"/>
    <with-javadoc artifact="weir-shell"/>
    <with-javadoc artifact="weir-kit"/>

    <loadfile property="feature.bundles" srcfile="${feature.lines}"/>
    <copy file="features.xml" encoding="UTF-8"
        tofile="${repository}/weir/weir-features/${project.version}/weir-features-${project.version}-features.xml">
      <filterchain>
        <expandproperties/>
      </filterchain>
    </copy>

    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${repository}"/>
    </checksum>
    <checksum algorithm="SHA-256" fileext=".sha256">
      <fileset dir="${repository}" excludes="**/*.sha1"/>
    </checksum>
  </target>
</project>
