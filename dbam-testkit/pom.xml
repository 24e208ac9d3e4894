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

  <artifactId>dbam-testkit</artifactId>
  <description>Checks a partition strategy or an execution policy against its contract.</description>

  <properties>
    <module.name>org.dbam.testkit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>dbam-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>partitioning</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>reaction-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dbam</groupId>
      <artifactId>rules</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
