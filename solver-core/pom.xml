<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tutti</groupId>
    <artifactId>tutti</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>solver-core</artifactId>
  <name>Tutti solver core</name>
  <description>One CDCL solver on one thread, with its simplifiers</description>

  <dependencies>
    <dependency>
      <groupId>org.tutti</groupId>
      <artifactId>formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tutti</groupId>
      <artifactId>checker</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
