<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pulsebench</groupId>
    <artifactId>pulsebench</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>pulsebench-rig-sim</artifactId>
  <description>The serial rig: firmware, simulated board and host driver</description>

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
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
      <version>2.11.4</version>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers</artifactId>
      <version>2.0.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The C sources travel in the jar, and are compiled on the user's machine. -->
      <resource>
        <directory>firmware</directory>
        <targetPath>org/pulsebench/internal/rig/sim/firmware</targetPath>
      </resource>
      <resource>
        <directory>board</directory>
        <targetPath>org/pulsebench/internal/rig/sim/board</targetPath>
      </resource>
    </resources>
  </build>
</project>
