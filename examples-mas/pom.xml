<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dbam</groupId>
    <artifactId>dbam-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>examples-mas</artifactId>
  <description>Multi-agent models and their policies, written against the public API.</description>

  <properties>
    <module.name>org.dbam.examples</module.name>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>reaction-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>rules</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>analysis</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>cluster-config</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- The examples' commands pass target/examples.jar as their plug-ins. -->
    <finalName>examples</finalName>
    <plugins>
      <!-- The architecture test in dbam-cli holds the tests to the public API too. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The starter is no module, since users copy it. Its code is formatted and checked here. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                  <include>starter/src/*/java/**/*.java</include>
                </includes>
              </java>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <configuration>
              <sourceDirectories>
                <sourceDirectory>${project.build.sourceDirectory}</sourceDirectory>
                <sourceDirectory>${project.basedir}/starter/src</sourceDirectory>
              </sourceDirectories>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
