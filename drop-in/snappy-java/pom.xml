<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lzfa</groupId>
    <artifactId>lzfa-drop-ins</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>snappy-java-over-lzfa</artifactId>
  <name>snappy-java over lzfa</name>
  <description>The API of snappy-java in pure Java, to use in its place.</description>

  <dependencies>
    <dependency>
      <groupId>io.lzfa</groupId>
      <artifactId>lzfa-codec</artifactId>
    </dependency>
    <!-- One class of the API implements an interface of OSGi's. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <version>8.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.lzfa</groupId>
      <artifactId>lzfa-drop-in-test-kit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
