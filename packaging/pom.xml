<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sfnplan</groupId>
    <artifactId>sfnplan-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>sfnplan-packaging</artifactId>
  <packaging>pom</packaging>
  <description>The archive that runs with only a JDK</description>

  <dependencies>
    <dependency>
      <groupId>org.sfnplan</groupId>
      <artifactId>sfnplan-server</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>assembly.xml</descriptors>
              <finalName>sfnplan-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- So that the cluster module is built first, and goes into the archive. -->
      <id>cluster</id>
      <dependencies>
        <dependency>
          <groupId>org.sfnplan</groupId>
          <artifactId>sfnplan-cluster</artifactId>
          <version>${project.version}</version>
          <scope>provided</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
