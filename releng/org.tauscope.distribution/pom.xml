<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tauscope</groupId>
    <artifactId>releng</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.tauscope.distribution</artifactId>
  <packaging>pom</packaging>
  <description>Adds start scripts, the flat class path and the manual to the product, and packs it.</description>

  <dependencies>
    <dependency>
      <groupId>org.tauscope</groupId>
      <artifactId>org.tauscope.headless</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.tauscope</groupId>
      <artifactId>org.tauscope.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The libraries as one unsigned jar, since a class-data archive skips signed ones. -->
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution><phase>package</phase><goals><goal>shade</goal></goals></execution>
        </executions>
        <configuration>
          <outputFile>${project.build.directory}/libraries.jar</outputFile>
          <artifactSet><excludes><exclude>org.tauscope:*</exclude></excludes></artifactSet>
          <filters>
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <exclude>META-INF/*</exclude>
                <exclude>META-INF/maven/**</exclude>
                <exclude>META-INF/versions/**</exclude>
                <exclude>module-info.class</exclude>
                <exclude>plugin.xml</exclude>
                <exclude>about*</exclude>
                <exclude>.api_description</exclude>
                <exclude>modeling32.png</exclude>
              </excludes>
            </filter>
          </filters>
          <transformers>
            <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
              <resource>plugin.properties</resource>
            </transformer>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
          </transformers>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution><phase>package</phase><goals><goal>run</goal></goals></execution>
        </executions>
        <configuration>
          <target>
            <ant antfile="package.xml" target="${distribution.target}">
              <property name="version" value="${project.version}"/>
            </ant>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
