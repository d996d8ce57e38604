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

  <artifactId>adapters</artifactId>
  <name>Tutti adapters</name>
  <description>Tutti behind the interfaces of other tools</description>
  <packaging>pom</packaging>

  <modules>
    <module>sat4j</module>
    <module>kodkod</module>
  </modules>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tutti</groupId>
      <artifactId>portfolio</artifactId>
    </dependency>
  </dependencies>
</project>
