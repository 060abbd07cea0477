<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No module of Sextant, so that Spring's jars and versions reach no other class path. -Pinterop builds it. -->
  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>dev.sextant</groupId>
  <artifactId>sextant-spring-peer</artifactId>
  <version>0.1.0</version>
  <name>Sextant's Spring Boot peer</name>
  <description>The teahouse on Spring for GraphQL, started as a process for Sextant's tests. Never shipped.</description>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-graphql</artifactId>
    </dependency>
    <!-- It brings Spring MVC and Tomcat. GraphQL gets a WebSocket only if a property names its path. -->
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-websocket</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>spring-peer</finalName>
    <resources>
      <resource>
        <directory>../src/main/resources/dev/sextant/peers</directory>
        <includes>
          <include>teahouse.graphql</include>
        </includes>
        <targetPath>graphql</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
