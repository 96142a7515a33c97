<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lzfa</groupId>
    <artifactId>lzfa-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>lzfa-drop-ins</artifactId>
  <packaging>pom</packaging>
  <name>lzfa drop-ins</name>
  <description>Jars that stand in for native compression libraries.</description>
</project>
