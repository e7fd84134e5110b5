<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.actino</groupId>
    <artifactId>actino-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>actino-benchmarks</artifactId>
  <description>JMH benchmarks and side-by-side timing</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-host</artifactId>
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
      <groupId>io.actino</groupId>
      <artifactId>actino-particles</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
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
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
