<?xml version="1.0" encoding="UTF-8"?>
<!-- Run 'mvn install' in Actino's checkout once, and then here: mvn -q compile exec:java -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>local</groupId>
  <artifactId>forcing</artifactId>
  <version>1.0</version>

  <properties>
    <actino.version>1.0.0</actino.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-host</artifactId>
      <version>${actino.version}</version>
    </dependency>
    <!-- Each scheme is a plugin on the class path. Add only those that you use. -->
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-schemes-lw-m91</artifactId>
      <version>${actino.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>forcing.Forcing</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
