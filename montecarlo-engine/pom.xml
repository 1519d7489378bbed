<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.surgecast</groupId>
    <artifactId>surgecast-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>montecarlo-engine</artifactId>
  <name>Surgecast Monte Carlo engine</name>
  <description>Fits the parts to a panel, simulates paths and summarises them.</description>

  <dependencies>
    <dependency>
      <groupId>org.surgecast</groupId>
      <artifactId>wave-detection</artifactId>
    </dependency>
    <dependency>
      <groupId>org.surgecast</groupId>
      <artifactId>wave-shape</artifactId>
    </dependency>
    <dependency>
      <groupId>org.surgecast</groupId>
      <artifactId>count-dynamics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.surgecast</groupId>
      <artifactId>survival-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <!-- These three also serve common's random streams and JSON. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>
</project>
