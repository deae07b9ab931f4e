<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wbsar</groupId>
    <artifactId>wbsar</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>wbsar-study</artifactId>
  <description>The sweeps behind the shipped calibration, and what derives it from them</description>

  <dependencies>
    <dependency>
      <groupId>org.wbsar</groupId>
      <artifactId>wbsar-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.wbsar</groupId>
      <artifactId>wbsar-inputs</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
