<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example.duty</groupId>
  <artifactId>org.example.duty</artifactId>
  <version>1.0.0</version>

  <properties>
    <!-- The installation to build against. -Dtauscope.home=FOLDER names another. -->
    <tauscope.home>${project.basedir}/../..</tauscope.home>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tauscope</groupId>
      <artifactId>tauscope-api</artifactId>
      <version>0.1.0</version>
      <scope>system</scope>
      <systemPath>${tauscope.home}/lib/tauscope-api.jar</systemPath>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.1</version>
        <configuration>
          <archive><manifestFile>META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
