<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.surgecast</groupId>
    <artifactId>surgecast-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>wave-detection</artifactId>
  <name>Surgecast wave detection</name>
  <description>The arrivals panel, baselines, the wave rule and the wave registry.</description>

  <dependencies>
    <dependency>
      <groupId>org.surgecast</groupId>
      <artifactId>survival-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
