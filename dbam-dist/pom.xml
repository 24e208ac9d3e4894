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

  <artifactId>dbam-dist</artifactId>
  <description>The archive that users unpack, and the programs that write its generated files.</description>

  <properties>
    <module.name>org.dbam.dist</module.name>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>dbam-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>examples-mas</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.dbam.dist.Generator</argument>
                <argument>${project.build.directory}/generated</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Some libraries come without the text of their licence. This jar has the standard ones. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.codehaus.mojo</groupId>
                  <artifactId>license-maven-plugin</artifactId>
                  <version>2.7.1</version>
                  <includes>META-INF/licenses/**</includes>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}/texts</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/assembly/archive.xml</descriptor>
              </descriptors>
              <finalName>dbam-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
              <recompressZippedFiles>false</recompressZippedFiles>
              <!-- The blanks in the texts of the BSD and MIT licences. -->
              <additionalProperties>
                <copyright.years>the years</copyright.years>
                <copyright.holder>and the holder, that THIRD-PARTY.md gives for each library</copyright.holder>
                <organizationName>copyright holder</organizationName>
              </additionalProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The classes named *IT unpack the archive, and use it. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <dbam.version>${project.version}</dbam.version>
          </systemPropertyVariables>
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
</project>
