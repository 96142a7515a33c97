<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lzfa</groupId>
    <artifactId>lzfa-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lzfa-search</artifactId>
  <name>lzfa search library</name>
  <description>Pattern-matching automata over bytes.</description>

  <properties>
    <generated.sources>${project.build.directory}/generated-sources/codec</generated.sources>
    <!-- What the package line of a borrowed source becomes. -->
    <io.lzfa.index.core>package io.lzfa.search;</io.lzfa.index.core>
  </properties>

  <build>
    <plugins>
      <!-- This jar needs no other, so it compiles the codec's suffix sorter into its own package. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>borrow-suffix-sorter</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${generated.sources}/io/lzfa/search</outputDirectory>
              <useDefaultDelimiters>false</useDefaultDelimiters>
              <delimiters>
                <delimiter>package *;</delimiter>
              </delimiters>
              <resources>
                <resource>
                  <directory>../codec/src/main/java/io/lzfa/index/core</directory>
                  <includes>
                    <include>SuffixSorter.java</include>
                  </includes>
                  <filtering>true</filtering>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
