<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.actino</groupId>
    <artifactId>actino-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>actino-formats</artifactId>
  <description>Files to columns, fluxes to files, and units</description>

  <dependencies>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-kernels</artifactId>
    </dependency>
    <dependency>
      <groupId>edu.ucar</groupId>
      <artifactId>udunits</artifactId>
      <version>${udunits.version}</version>
      <!-- Its dependencies serve only calendar units, and its parent would seek them in other repositories. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <version>0.13.0</version>
      <exclusions>
        <!-- Native code, for a filter that NetCDF files hardly use. -->
        <exclusion>
          <groupId>at.yawk.lz4</groupId>
          <artifactId>lz4-java</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
  </dependencies>
</project>
