<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lzfa</groupId>
    <artifactId>lzfa-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lzfa-drop-ins</artifactId>
  <packaging>pom</packaging>
  <name>lzfa drop-ins</name>
  <description>Jars that stand in for native compression libraries.</description>

  <modules>
    <module>test-kit</module>
    <module>zstd-jni</module>
    <module>snappy-java</module>
    <module>hosts</module>
    <module>big-hosts</module>
  </modules>

  <properties>
    <!-- Tests load the native jars from here, so that they are on no class path. -->
    <native.jars>${project.build.directory}/native</native.jars>
    <older.zstd.version>1.5.7-28</older.zstd.version>
    <kafka.version>4.4.0</kafka.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.lzfa</groupId>
        <artifactId>lzfa-drop-in-test-kit</artifactId>
        <version>${project.version}</version>
        <scope>test</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <executions>
            <execution>
              <id>native-jars</id>
              <phase>process-test-resources</phase>
              <goals>
                <goal>copy</goal>
              </goals>
              <configuration>
                <outputDirectory>${native.jars}</outputDirectory>
                <artifactItems>
                  <artifactItem>
                    <groupId>com.github.luben</groupId>
                    <artifactId>zstd-jni</artifactId>
                    <version>${zstd.version}</version>
                    <destFileName>zstd-jni.jar</destFileName>
                  </artifactItem>
                  <artifactItem>
                    <groupId>com.github.luben</groupId>
                    <artifactId>zstd-jni</artifactId>
                    <version>${older.zstd.version}</version>
                    <destFileName>older-zstd-jni.jar</destFileName>
                  </artifactItem>
                  <artifactItem>
                    <groupId>org.xerial.snappy</groupId>
                    <artifactId>snappy-java</artifactId>
                    <version>${snappy.version}</version>
                    <destFileName>snappy-java.jar</destFileName>
                  </artifactItem>
                </artifactItems>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <archive>
              <manifest>
                <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              </manifest>
            </archive>
          </configuration>
        </plugin>
        <!-- The signatures are another library's, so one sentence describes each. -->
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <doclint>all,-missing</doclint>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <!-- These runs are too short to repay the optimising compiler. -->
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
            <systemPropertyVariables>
              <lzfa.native.jars>${native.jars}</lzfa.native.jars>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
