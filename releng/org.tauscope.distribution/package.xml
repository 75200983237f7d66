<?xml version="1.0" encoding="UTF-8"?>
<project name="distribution">
  <property name="root" location="../.."/>
  <property name="products" location="../org.tauscope.product/target/products/tauscope"/>
  <property name="common" location="target/common"/>
  <property name="mac" value="Eclipse.app/Contents/Eclipse"/>

  <condition property="arch" value="aarch64" else="x86_64"><os arch="aarch64"/></condition>
  <condition property="host" value="macosx/cocoa/${arch}/${mac}"><os family="mac"/></condition>
  <condition property="host" value="win32/win32/${arch}" else="linux/gtk/${arch}"><os family="windows"/></condition>
  <property name="plugins" location="${products}/${host}/plugins"/>

  <patternset id="product" includes="plugins/**,features/**,configuration/**"/>

  <!-- What all systems share. -->
  <target name="common">
    <delete dir="${common}"/>
    <copy todir="${common}">
      <fileset dir="files"/>
      <fileset dir="${root}" includes="README.md,docs/**,examples/**" excludes="**/target/**,**/*-results/**"/>
    </copy>
    <fixcrlf file="${common}/tauscope.cmd" eol="crlf"/>
    <copy file="target/libraries.jar" todir="${common}/lib"/>
    <tstamp><format property="built" pattern="yyyyMMddHHmmss" timezone="UTC"/></tstamp>
    <echo file="${common}/lib/build-id" message="${version}-${built}${line.separator}"/>

    <!-- The command line and plain Java need only this jar on their class path. -->
    <pathconvert property="headless" pathsep=" ">
      <sort><fileset dir="${plugins}" includes="org.tauscope.*.jar" excludes="org.tauscope.ui*"/></sort>
      <chainedmapper><flattenmapper/><globmapper from="*" to="../plugins/*"/></chainedmapper>
    </pathconvert>
    <jar destfile="${common}/lib/tauscope.jar">
      <manifest>
        <attribute name="Main-Class" value="org.tauscope.cli.Main"/>
        <attribute name="Class-Path" value="${headless} libraries.jar"/>
      </manifest>
    </jar>

    <!-- Plug-ins compile against this jar: the API alone, and the part of Eclipse that a view needs. -->
    <pathconvert property="platform" pathsep=" ">
      <fileset dir="${plugins}" includes="org.jspecify.*,org.eclipse.osgi_*,org.eclipse.equinox.common_*,
          org.eclipse.equinox.registry_*,org.eclipse.core.runtime_*,org.eclipse.core.commands_*,
          org.eclipse.core.jobs_*,org.eclipse.jface_*,org.eclipse.ui.workbench_*"/>
      <fileset dir="${products}" includes="**/plugins/org.eclipse.swt.*.*.*_*.jar"/>
      <chainedmapper><flattenmapper/><globmapper from="*" to="../plugins/*"/></chainedmapper>
    </pathconvert>
    <jar destfile="${common}/lib/tauscope-api.jar" filesonly="true">
      <zipfileset src="${plugins}/org.tauscope.core_${version}.jar" includes="org/**,schema/*" excludes="**/internal/**,**/program/**,**/orbit/**,**/laplace/**"/>
      <zipfileset src="${plugins}/org.tauscope.dsl_${version}.jar" includes="org/tauscope/dsl/*.class" excludes="**/*Tau*"/>
      <zipfileset src="${plugins}/org.tauscope.plot_${version}.jar" includes="org/**" excludes="**/internal/**"/>
      <zipfileset src="${plugins}/org.tauscope.ui_${version}.jar" includes="org/tauscope/ui/*.class,schema/*"/>
      <manifest><attribute name="Class-Path" value="${platform}"/></manifest>
    </jar>
  </target>

  <target name="install" depends="common" description="Lays out the product for the present system.">
    <delete dir="target/tauscope"/>
    <copy todir="target/tauscope">
      <fileset dir="${common}"/>
      <fileset dir="${products}/${host}"><patternset refid="product"/></fileset>
    </copy>
    <chmod perm="755"><fileset dir="target/tauscope" includes="tauscope,examples/plugin/verify"/></chmod>
  </target>

  <macrodef name="tarball">
    <attribute name="system"/>
    <attribute name="product"/>
    <sequential>
      <tar destfile="target/tauscope-${version}-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset prefix="tauscope" dir="${common}" includes="tauscope,examples/plugin/verify" filemode="755"/>
        <tarfileset prefix="tauscope" dir="${common}" excludes="tauscope,examples/plugin/verify,tauscope.cmd"/>
        <tarfileset prefix="tauscope" dir="${products}/@{product}"><patternset refid="product"/></tarfileset>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives" depends="install" description="Packs the product for every system.">
    <tarball system="linux-x86_64" product="linux/gtk/x86_64"/>
    <tarball system="linux-aarch64" product="linux/gtk/aarch64"/>
    <tarball system="macos-x86_64" product="macosx/cocoa/x86_64/${mac}"/>
    <tarball system="macos-aarch64" product="macosx/cocoa/aarch64/${mac}"/>
    <zip destfile="target/tauscope-${version}-windows-x86_64.zip">
      <zipfileset prefix="tauscope" dir="${common}" excludes="tauscope"/>
      <zipfileset prefix="tauscope" dir="${products}/win32/win32/x86_64"><patternset refid="product"/></zipfileset>
    </zip>
    <zip destfile="target/tauscope-${version}-p2-site.zip">
      <fileset dir="../org.tauscope.product/target/repository"/>
      <fileset file="files/THIRD-PARTY-NOTICES.md"/>
    </zip>
  </target>
</project>
