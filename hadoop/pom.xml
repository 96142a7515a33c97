<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lzfa</groupId>
    <artifactId>lzfa-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>lzfa-hadoop</artifactId>
  <name>lzfa for Hadoop</name>
  <description>Splittable lzfa and Zstandard codecs for Hadoop and Spark.</description>

  <properties>
    <!-- The tests are too short to repay the optimising compiler. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
    <hadoop.version>3.5.0</hadoop.version>
    <!-- The one that Spark 3.5 bundles, whose line reader has a fault that we work around. -->
    <old.hadoop.version>3.3.4</old.hadoop.version>
  </properties>

  <dependencies>
    <!-- Optional for those who depend on us, since our jar holds it. -->
    <dependency>
      <groupId>io.lzfa</groupId>
      <artifactId>lzfa-codec</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-api</artifactId>
      <version>${hadoop.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-runtime</artifactId>
      <version>${hadoop.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>lzfa-hadoop</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <hadoop.version>${hadoop.version}</hadoop.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>old-hadoop</id>
            <phase>${old.hadoop.phase}</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>old-hadoop</reportNameSuffix>
              <includes>
                <include>*SplitRecordsTest</include>
              </includes>
              <classpathDependencyExcludes>
                <exclude>org.apache.hadoop:hadoop-client-api</exclude>
                <exclude>org.apache.hadoop:hadoop-client-runtime</exclude>
              </classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <dependency>
                  <groupId>org.apache.hadoop</groupId>
                  <artifactId>hadoop-client-runtime</artifactId>
                  <version>${old.hadoop.version}</version>
                  <exclusions>
                    <exclusion>
                      <groupId>commons-logging</groupId>
                      <artifactId>*</artifactId>
                    </exclusion>
                    <exclusion>
                      <groupId>org.xerial.snappy</groupId>
                      <artifactId>*</artifactId>
                    </exclusion>
                  </exclusions>
                </dependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <hadoop.version>${old.hadoop.version}</hadoop.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Shade would otherwise take its own last result for the plain jar. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <!-- target/lzfa-hadoop.jar, the one jar to deploy, which is also the module's artifact. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <!-- The shim would register itself with the cluster's own, older commons-compress. -->
                <filter>
                  <artifact>io.lzfa:lzfa-codec</artifact>
                  <excludes>
                    <exclude>io/lzfa/compress/**</exclude>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/services/**</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/LICENSE</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Tests named *IT see that jar in place of our classes. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
          <classesDirectory>${project.build.directory}/lzfa-hadoop.jar</classesDirectory>
          <classpathDependencyExcludes>io.lzfa:lzfa-codec</classpathDependencyExcludes>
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
    <!-- Leaves out what needs Spark, unless -Pspark is given. -->
    <profile>
      <id>no-spark</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <testExcludes>
                <testExclude>**/Spark*.java</testExclude>
              </testExcludes>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <excludes>
                <exclude>**/Spark*</exclude>
              </excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Starts Spark in process, on loopback. -->
    <profile>
      <id>spark</id>
      <dependencies>
        <dependency>
          <groupId>org.apache.spark</groupId>
          <artifactId>spark-sql_2.13</artifactId>
          <version>4.3.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <argLine>
                -Xmx2g
                --add-opens=java.base/java.lang=ALL-UNNAMED
                --add-opens=java.base/java.lang.invoke=ALL-UNNAMED
                --add-opens=java.base/java.nio=ALL-UNNAMED
                --add-opens=java.base/java.util=ALL-UNNAMED
                --add-opens=java.base/sun.nio.ch=ALL-UNNAMED
                --add-opens=java.base/sun.util.calendar=ALL-UNNAMED
              </argLine>
              <environmentVariables>
                <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
                <SPARK_LOCAL_HOSTNAME>localhost</SPARK_LOCAL_HOSTNAME>
              </environmentVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
