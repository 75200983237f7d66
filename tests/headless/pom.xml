<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tauscope</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>headless-tests</artifactId>
  <packaging>pom</packaging>

  <description>The parent of the tests that need neither OSGi nor a display.</description>

  <modules>
    <module>../org.tauscope.numerics.tests</module>
    <module>../org.tauscope.core.tests</module>
    <module>../org.tauscope.kernels.tests</module>
    <module>../org.tauscope.solvers.tests</module>
    <module>../org.tauscope.floquet.tests</module>
    <module>../org.tauscope.analyses.tests</module>
    <module>../org.tauscope.simulation.tests</module>
    <module>../org.tauscope.dsl.tests</module>
    <module>../org.tauscope.dsl.ide.tests</module>
    <module>../org.tauscope.plot.tests</module>
    <module>../org.tauscope.cli.tests</module>
    <module>../org.tauscope.release.tests</module>
  </modules>

  <dependencies>
    <dependency><groupId>org.tauscope</groupId><artifactId>org.tauscope.headless</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.5</version><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
  </dependencies>

  <properties>
    <failIfNoTests>true</failIfNoTests>
  </properties>

  <build>
    <testSourceDirectory>src</testSourceDirectory>
    <testResources>
      <testResource><directory>resources</directory></testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-XX:+UseSerialGC -Djava.awt.headless=true -Dfile.encoding=UTF-8</argLine>
          <includes>
            <include>**/*Test.java</include>
            <include>**/*Tests.java</include>
            <include>**/*Properties.java</include>
          </includes>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <properties>
            <configurationParameters>
              jqwik.database =
              jqwik.reporting.onlyfailures = true
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Gives releng/measure a module's tests and their libraries, without running them. -->
      <id>measure</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration><skip>true</skip></configuration>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>copy-dependencies</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
