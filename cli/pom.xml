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

  <artifactId>cli</artifactId>
  <name>Tutti command</name>
  <description>The tutti command</description>

  <properties>
    <argLine>"@${project.basedir}/../cluster.options" ${test.flags}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tutti</groupId>
      <artifactId>checker</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tutti</groupId>
      <artifactId>portfolio</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tutti</groupId>
      <artifactId>lab</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tutti</groupId>
      <artifactId>cluster</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <!-- Where tutti finds its version. -->
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <!-- The launcher's test builds with the Maven that runs it. -->
            <maven.home>${maven.home}</maven.home>
          </systemPropertyVariables>
        </configuration>
        <!-- Beside other tests, nodes can starve for so long that they take each other for lost. -->
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>alone</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>alone</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>alone</groups>
              <forkCount>1</forkCount>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
