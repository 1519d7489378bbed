<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.surgecast</groupId>
    <artifactId>surgecast-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>corridor-projection</artifactId>
  <name>Surgecast corridor projection</name>
  <description>Features, validation and projection of country-to-country flows.</description>

  <dependencies>
    <dependency>
      <groupId>org.surgecast</groupId>
      <artifactId>ensemble-learning</artifactId>
    </dependency>
    <dependency>
      <groupId>org.surgecast</groupId>
      <artifactId>montecarlo-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
