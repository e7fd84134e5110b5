<?xml version="1.0" encoding="UTF-8"?>
<!-- The jar for spark-submit: the few classes that Spark must see, and all the rest as jars within it. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>io/actino/spark/*.class</include>
        <include>io/actino/spark/internal/shell/*.class</include>
      </includes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <outputDirectory>actino-lib</outputDirectory>
      <scope>runtime</scope>
      <!-- Logging is Spark's. -->
      <excludes>
        <exclude>org.slf4j:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
