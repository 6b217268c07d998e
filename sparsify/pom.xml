<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.ohmic</groupId>
    <artifactId>ohmic-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ohmic-sparsify</artifactId>
  <description>Spectral sparsifiers with measured distortion.</description>

  <properties>
    <module.name>dev.ohmic.sparsify</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ohmic</groupId>
      <artifactId>ohmic-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ohmic</groupId>
      <artifactId>ohmic-leverage</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ohmic</groupId>
      <artifactId>ohmic-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-io</artifactId>
      <version>1.5.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
