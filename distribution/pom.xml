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
  <artifactId>distribution</artifactId>
  <name>Tutti distribution</name>
  <description>The archive of the tutti command, and the checks of all that is released</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
    <layout.format>tar.gz</layout.format>
    <layout.folder>${project.build.directory}</layout.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tutti</groupId>
      <artifactId>cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>tutti-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <!-- The JVM checks a signed jar at every start, and keeps its classes out of a class-data
             archive. The manifests are little but checksums. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>repack-eclipse-collections-unsigned</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="unsign">
                  <attribute name="artifact"/>
                  <sequential>
                    <zip destfile="${project.build.directory}/unsigned/@{artifact}.jar" filesonly="true">
                      <zipfileset src="${org.eclipse.collections:@{artifact}:jar}"
                                  excludes="META-INF/MANIFEST.MF META-INF/*.SF META-INF/*.RSA"/>
                    </zip>
                  </sequential>
                </macrodef>
                <unsign artifact="eclipse-collections"/>
                <unsign artifact="eclipse-collections-api"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/layout.xml</descriptor>
              </descriptors>
              <formats>${layout.format}</formats>
              <outputDirectory>${layout.folder}</outputDirectory>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <archive>${project.build.directory}/${project.build.finalName}.tar.gz</archive>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- For ./tutti: a plain folder, without the adapters, the man page and the completion. -->
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <layout.format>dir</layout.format>
        <layout.folder>${project.build.directory}/layout</layout.folder>
      </properties>
    </profile>

    <profile>
      <id>whole</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.tutti</groupId>
          <artifactId>kodkod-adapter</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.tutti</groupId>
          <artifactId>sat4j-adapter</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>write-man-page-and-completion</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>org.tutti.cli.ShellFiles</mainClass>
                  <arguments>
                    <argument>${project.build.directory}/share</argument>
                    <argument>${project.version}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
