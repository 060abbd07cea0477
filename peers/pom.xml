<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.sextant</groupId>
    <artifactId>sextant-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sextant-peers</artifactId>
  <name>Sextant test peers</name>
  <description>Other people's GraphQL implementations, started for Sextant's tests. Never shipped.</description>

  <dependencies>
    <dependency>
      <groupId>com.graphql-java</groupId>
      <artifactId>graphql-java</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vertx</groupId>
      <artifactId>vertx-web-graphql</artifactId>
      <version>5.2.3</version>
    </dependency>
    <!-- Vert.x's classes carry these annotations, and the compiler warns if it cannot read them. -->
    <dependency>
      <groupId>io.vertx</groupId>
      <artifactId>vertx-codegen-json</artifactId>
      <version>5.2.3</version>
      <scope>provided</scope>
    </dependency>
    <!-- Keeps the peers' logging out of the test output. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.squareup.okhttp3</groupId>
      <artifactId>okhttp-tls</artifactId>
      <version>5.5.1</version>
    </dependency>
    <!-- For FuzzTarget. Other modules have this one, and so these, in test scope only. -->
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.30.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>interop</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <id>npm-ci</id>
                <phase>generate-resources</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>npm</executable>
                  <commandlineArgs>ci --ignore-scripts --no-audit --no-fund --prefer-offline --loglevel=error</commandlineArgs>
                </configuration>
              </execution>
              <execution>
                <id>spring-peer</id>
                <phase>generate-resources</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${maven.home}/bin/mvn</executable>
                  <arguments>
                    <argument>-B</argument>
                    <argument>-q</argument>
                    <argument>-Dmaven.repo.local=${settings.localRepository}</argument>
                    <argument>-Dmaven.test.skip</argument>
                    <argument>--file=spring/pom.xml</argument>
                    <argument>package</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
