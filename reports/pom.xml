<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pulsebench</groupId>
    <artifactId>pulsebench</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>pulsebench-reports</artifactId>
  <description>Views of stored results, and the gate</description>

  <dependencies>
    <dependency>
      <groupId>org.pulsebench</groupId>
      <artifactId>pulsebench-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pulsebench</groupId>
      <artifactId>pulsebench-core</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>io.qameta.allure</groupId>
      <artifactId>allure-generator</artifactId>
      <version>2.30.0</version>
    </dependency>
  </dependencies>
</project>
