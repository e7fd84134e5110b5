<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.actino</groupId>
    <artifactId>actino-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>actino-host</artifactId>
  <description>Finds plugins, resolves configuration, wires parts and runs them</description>

  <dependencies>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>com.typesafe</groupId>
      <artifactId>config</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
  </dependencies>
</project>
