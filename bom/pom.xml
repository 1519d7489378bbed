<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, as whoever imports it would take on the versions that the parent manages. -->
  <groupId>org.surgecast</groupId>
  <artifactId>surgecast-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>Surgecast BOM</name>
  <description>One version for all of Surgecast's artifacts.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>common</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>survival-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>wave-detection</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>wave-shape</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>count-dynamics</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>montecarlo-engine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>scenario-integration</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>ensemble-learning</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>corridor-projection</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>data-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>spark-runner</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.surgecast</groupId>
        <artifactId>test-kit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <!-- The plugins whose goals are run on all modules, this one included. An import ignores them. -->
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
