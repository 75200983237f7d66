<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tauscope</groupId>
    <artifactId>headless-tests</artifactId>
    <version>0.1.0</version>
    <relativePath>../headless</relativePath>
  </parent>
  <artifactId>org.tauscope.release.tests</artifactId>
  <description>Checks the packed bundles as a whole: their architecture, and their API against the releases.</description>

  <dependencies>
    <dependency><groupId>org.tauscope</groupId><artifactId>org.tauscope.ui</artifactId><version>${project.version}</version><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.tauscope</groupId><artifactId>org.tauscope.ui.editor</artifactId><version>${project.version}</version><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.tauscope</groupId><artifactId>org.tauscope.ui.views</artifactId><version>${project.version}</version><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp</artifactId><version>0.27.0</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
  </dependencies>
</project>
