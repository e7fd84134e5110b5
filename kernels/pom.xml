<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.actino</groupId>
    <artifactId>actino-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>actino-kernels</artifactId>
  <description>Derives vector loops from plain Java at build time, and chooses between the two at run time</description>

  <build>
    <resources>
      <!-- The generator writes these formulas out in the kernels that call them. -->
      <resource>
        <directory>src/main/java/io/actino/kernels</directory>
        <includes>
          <include>KernelMath.java</include>
        </includes>
        <targetPath>META-INF/kernels</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules=jdk.incubator.vector</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
