<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pulsebench</groupId>
    <artifactId>pulsebench</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pulsebench-bench</artifactId>
  <description>JMH benchmarks</description>

  <properties>
    <jmh.version>1.37</jmh.version>
  </properties>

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
      <groupId>org.pulsebench</groupId>
      <artifactId>pulsebench-adapters</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pulsebench</groupId>
      <artifactId>pulsebench-models</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pulsebench</groupId>
      <artifactId>pulsebench-runner</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Appended, so that the lint profile keeps Error Prone and NullAway. -->
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
