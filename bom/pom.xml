<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.metasyntax</groupId>
    <artifactId>metasyntax-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>metasyntax-bom</artifactId>
  <packaging>pom</packaging>
  <name>Metasyntax BOM</name>
  <description>Gives all of Metasyntax's jars one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.metasyntax</groupId>
        <artifactId>metasyntax-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.metasyntax</groupId>
        <artifactId>metasyntax-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.metasyntax</groupId>
        <artifactId>metasyntax-jakarta</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.metasyntax</groupId>
        <artifactId>metasyntax-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
