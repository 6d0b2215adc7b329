<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>judge</groupId>
  <artifactId>judge-parent</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <description>A grading harness and online judge.</description>

  <licenses>
    <license><name>MIT</name></license>
  </licenses>

  <modules>
    <module>judge</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <formatter.version>1.28.0</formatter.version>
  </properties>

  <profiles>
    <!-- No one version of the formatter runs on both JDK 17 and 25. -->
    <profile>
      <id>newer-formatter</id>
      <activation><jdk>[25,)</jdk></activation>
      <properties><formatter.version>1.30.0</formatter.version></properties>
    </profile>

    <!-- The linter and formatter, over the module, the problems and the accepted solutions.
         Wrong solutions and test resources are data. `mvn spotless:apply` formats. -->
    <profile>
      <id>lint</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                  <include>problems/*/*.java</include>
                  <include>bench/*.java</include>
                  <include>solutions/*/accepted/**/*.java</include>
                </includes>
                <googleJavaFormat><version>${formatter.version}</version></googleJavaFormat>
                <removeUnusedImports/>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <inherited>false</inherited>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>config/checkstyle.xml</configLocation>
              <sourceDirectories><directory>${project.basedir}</directory></sourceDirectories>
              <includes>judge/src/*/java/**/*.java,problems/*/*.java,bench/*.java,solutions/*/accepted/**/*.java</includes>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals><goal>check</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
