<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries it would pass on to its users. -->
  <groupId>io.lzfa</groupId>
  <artifactId>lzfa-bom</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>

  <name>lzfa bill of materials</name>
  <description>Keeps the versions of lzfa's libraries together.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.lzfa</groupId>
        <artifactId>lzfa-codec</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.lzfa</groupId>
        <artifactId>lzfa-search</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.lzfa</groupId>
        <artifactId>lzfa-hadoop</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.lzfa</groupId>
        <artifactId>zstd-jni-over-lzfa</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.lzfa</groupId>
        <artifactId>snappy-java-over-lzfa</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
