<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lzfa</groupId>
    <artifactId>lzfa-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lzfa-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>lzfa Maven plugin</name>
  <description>Precompresses web assets as gzip, Brotli and Zstandard, in pure Java.</description>

  <prerequisites>
    <maven>3.6.3</maven>
  </prerequisites>

  <properties>
    <plugin.tools.version>3.15.1</plugin.tools.version>
    <!-- Where the tests install the plugin, so that the user's own repository stays as it is. -->
    <sample.repository>${project.build.directory}/sample-repository</sample.repository>
    <browser.tests>**/BrowserIT.java</browser.tests>
    <server.tests>**/ServersIT.java</server.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.lzfa</groupId>
      <artifactId>lzfa-codec</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-plugin-api</artifactId>
      <version>3.9.9</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>3.9.9</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.plugin-tools</groupId>
      <artifactId>maven-plugin-annotations</artifactId>
      <version>${plugin.tools.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.brotli</groupId>
      <artifactId>dec</artifactId>
      <version>${brotli.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
      <version>${zstd.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- A real script for the sample project. -->
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>jquery</artifactId>
      <version>3.7.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>${plugin.tools.version}</version>
        <configuration>
          <goalPrefix>lzfa</goalPrefix>
          <extractors>
            <extractor>java-annotations</extractor>
          </extractors>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
            </goals>
            <configuration>
              <localRepositoryPath>${sample.repository}</localRepositoryPath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Tests named *IT build the sample project with Maven. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
          <excludes>
            <exclude>${browser.tests}</exclude>
            <exclude>${server.tests}</exclude>
          </excludes>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <sample.repository>${sample.repository}</sample.repository>
            <local.repository>${settings.localRepository}</local.repository>
            <lzfa.version>${project.version}</lzfa.version>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>jqwik.database=</configurationParameters>
          </properties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Has headless Chromium, from the PATH or -Dlzfa.browser, load the sample over loopback. -->
    <profile>
      <id>browser</id>
      <properties>
        <browser.tests>none</browser.tests>
      </properties>
    </profile>
    <!-- Has Jetty and Spring Boot serve the sample over loopback, as the manual sets them up. -->
    <profile>
      <id>servers</id>
      <properties>
        <server.tests>none</server.tests>
      </properties>
    </profile>
  </profiles>
</project>
