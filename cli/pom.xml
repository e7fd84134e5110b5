<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.actino</groupId>
    <artifactId>actino-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>actino-cli</artifactId>
  <description>The actino command</description>

  <properties>
    <actino.formats>dir</actino.formats>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-host</artifactId>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-report</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-schemes-sw4</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-schemes-sw6</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-schemes-lw-m91</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-schemes-ec3</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-schemes-ckd</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit-junit5</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <id>distribution</id>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/distribution.xml</descriptor>
              </descriptors>
              <finalName>actino-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <formats>${actino.formats}</formats>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
