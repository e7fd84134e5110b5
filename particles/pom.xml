<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.actino</groupId>
    <artifactId>actino-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>actino-particles</artifactId>
  <description>The optics of droplets, ice, aerosol, soot aggregates and snow, from their refractive indices</description>

  <dependencies>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-physics</artifactId>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-zdense</artifactId>
      <version>0.46.1</version>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-schemes-sw6</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-schemes-lw-m91</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-schemes-ckd</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests neither read nor write the developer's cache. -->
          <environmentVariables>
            <ACTINO_CACHE>${project.build.directory}/cache</ACTINO_CACHE>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
