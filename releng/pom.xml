<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tauscope</groupId>
    <artifactId>tauscope</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.tauscope.headless</module>
    <module>org.tauscope.product</module>
    <module>org.tauscope.distribution</module>
  </modules>
</project>
