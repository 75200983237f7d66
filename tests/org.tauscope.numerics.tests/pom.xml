<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tauscope</groupId>
    <artifactId>headless-tests</artifactId>
    <version>0.1.0</version>
    <relativePath>../headless</relativePath>
  </parent>
  <artifactId>org.tauscope.numerics.tests</artifactId>
</project>
