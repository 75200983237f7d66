<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tauscope</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.tauscope.model</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <mwe2.workflow>src/org/tauscope/model/GenerateSpec.mwe2</mwe2.workflow>
    <!-- All Java code of this bundle is generated. -->
    <lint.skip>true</lint.skip>
  </properties>

  <build>
    <plugins>
      <plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
