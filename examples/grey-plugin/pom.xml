<?xml version="1.0" encoding="UTF-8"?>
<!-- 'mvn verify' tests the plugin and builds target/grey-1.0.jar. Actino can also load this folder as it is. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>local</groupId>
  <artifactId>grey</artifactId>
  <version>1.0</version>

  <properties>
    <!-- The folder with Actino's lib and testkit. Elsewhere, use mvn verify -Dactino.installation=/full/path -->
    <actino.installation>${project.basedir}/../..</actino.installation>
    <actino.version>1.0.0</actino.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-api</artifactId>
      <version>${actino.version}</version>
      <scope>system</scope>
      <systemPath>${actino.installation}/lib/actino-api-${actino.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-host</artifactId>
      <version>${actino.version}</version>
      <scope>system</scope>
      <systemPath>${actino.installation}/lib/actino-host-${actino.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>io.actino</groupId>
      <artifactId>actino-testkit</artifactId>
      <version>${actino.version}</version>
      <scope>system</scope>
      <systemPath>${actino.installation}/testkit/actino-testkit-${actino.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>jakarta.inject</groupId>
      <artifactId>jakarta.inject-api</artifactId>
      <version>2.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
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
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <!-- The tests run with all of Actino's jars. Java expands the star only on a plain class path. -->
          <useManifestOnlyJar>false</useManifestOnlyJar>
          <additionalClasspathElements>
            <additionalClasspathElement>${actino.installation}/lib/*</additionalClasspathElement>
          </additionalClasspathElements>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Implementation-Version>${project.version}</Implementation-Version>
              <Actino-Version>${actino.version}</Actino-Version>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- In a checkout, ./actino keeps its jars here once it has run. -->
    <profile>
      <id>checkout</id>
      <activation>
        <file>
          <exists>${basedir}/../../actino</exists>
        </file>
      </activation>
      <properties>
        <actino.installation>${project.basedir}/../../target/launcher/installation</actino.installation>
      </properties>
    </profile>
  </profiles>
</project>
