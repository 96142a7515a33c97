<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lzfa</groupId>
    <artifactId>lzfa-drop-ins</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>zstd-jni-over-lzfa</artifactId>
  <name>zstd-jni over lzfa</name>
  <description>The API of zstd-jni in pure Java, to use in its place.</description>

  <dependencies>
    <dependency>
      <groupId>io.lzfa</groupId>
      <artifactId>lzfa-codec</artifactId>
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
      <!-- The module does not require the codec, and its descriptor says why. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--add-reads=com.github.luben.zstd_jni=ALL-UNNAMED</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <legacyMode>true</legacyMode>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
