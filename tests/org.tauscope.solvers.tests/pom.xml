<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tauscope</groupId>
    <artifactId>headless-tests</artifactId>
    <version>0.1.0</version>
    <relativePath>../headless</relativePath>
  </parent>
  <artifactId>org.tauscope.solvers.tests</artifactId>

  <dependencies>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version><scope>test</scope></dependency>
    <!-- Only measured, beside the product's linear algebra. -->
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-zdense</artifactId><version>0.46.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.ojalgo</groupId><artifactId>ojalgo</artifactId><version>57.1.0</version><scope>test</scope></dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- Generates the benchmarks, which releng/measure starts. -->
      <id>measure</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version></path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
