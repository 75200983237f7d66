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
    <!-- The reference methods' eigenvalues come from a library that the product does not use. -->
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId><version>0.43.1</version><scope>test</scope></dependency>
  </dependencies>
</project>
