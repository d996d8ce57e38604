<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <files>
    <file>
      <source>src/main/bin/tutti</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/bin/tutti.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>../cli/src/main/sh/launch.sh</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>jvm.options</include>
        <include>configs/*.toml</include>
        <include>configs/papers/*.toml</include>
        <include>docs/**</include>
        <include>examples/*.cnf</include>
        <include>examples/src/main/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/share</directory>
      <outputDirectory>share</outputDirectory>
    </fileSet>
  </fileSets>

  <!-- What only the measuring commands need stays off the class path of a solve. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <excludes>
        <exclude>org.tutti:lab</exclude>
        <exclude>me.tongfei:progressbar</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib/lab</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <includes>
        <include>org.tutti:lab</include>
        <include>me.tongfei:progressbar</include>
      </includes>
      <excludes>
        <exclude>commons-codec:commons-codec</exclude>
      </excludes>
    </dependencySet>
    <!-- Maven finds it through lab, but on the module path the library requires it too. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>commons-codec:commons-codec</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
