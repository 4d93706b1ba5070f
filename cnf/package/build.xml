<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays the package out, and packs it into the checkout's target folder. pom.xml runs this. -->
<project name="package" default="archives">
  <property name="checkout" location="../.."/>
  <property name="sources" location="target/api-sources"/>
  <property name="stage" location="target/stage"/>
  <property name="root" location="${stage}/${name}"/>
  <import file="repository.xml"/>

  <target name="files">
    <delete dir="${stage}"/>
    <copy todir="${root}">
      <fileset dir="${checkout}" includes="docs/**,examples/**"/>
      <fileset dir="${checkout}/cnf/runtime" includes="bin/*"/>
      <fileset dir="." includes="licenses/*"/>
    </copy>
    <!-- The package has first steps of its own, and shares the rest of the checkout's README. -->
    <concat destfile="${root}/README.md" encoding="UTF-8" outputencoding="UTF-8">
      <header file="README.md" filtering="false" encoding="UTF-8"/>
      <fileset file="${checkout}/README.md"/>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="(?s)\A.*?(?=## Figures and limits)" replace=""/>
        </tokenfilter>
      </filterchain>
    </concat>
    <copy file="${checkout}/cnf/runtime/target/weir.jar" todir="${root}/lib"/>
  </target>

  <target name="api" depends="files">
    <!-- A project may name this file with the scope system, which brings no dependencies. The contract test needs Gson. -->
    <mkdir dir="${root}/api"/>
    <zip destfile="${root}/api/weir-kit.jar">
      <zipfileset src="${kit}"/>
      <zipfileset src="${com.google.code.gson:gson:jar}" includes="com/**"/>
    </zip>
    <delete dir="${sources}"/>
    <unzip src="${kit}" dest="${sources}">
      <patternset includes="OSGI-OPT/src/**/*.java"/>
      <cutdirsmapper dirs="2"/>
    </unzip>
    <jar destfile="${root}/api/weir-kit-sources.jar" basedir="${sources}"/>
    <javadoc sourcepath="${sources}" packagenames="weir.*" destdir="${root}/api/javadoc"
        classpathref="maven.compile.classpath" encoding="UTF-8" windowtitle="Weir API" failonerror="true">
      <arg line="-quiet -notimestamp -Xdoclint:all,-missing -J-XX:TieredStopAtLevel=1"/>
    </javadoc>
  </target>

  <target name="archives" depends="repository">
    <mkdir dir="${checkout}/target"/>
    <tar destfile="${checkout}/target/${name}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${stage}" excludes="*/bin/weir"/>
      <tarfileset dir="${stage}" includes="*/bin/weir" filemode="755"/>
    </tar>
    <zip destfile="${checkout}/target/${name}.zip">
      <zipfileset dir="${stage}" excludes="*/bin/weir"/>
      <zipfileset dir="${stage}" includes="*/bin/weir" filemode="755"/>
    </zip>
  </target>
</project>
