<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.sextant</groupId>
  <artifactId>sextant-parent</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Sextant</name>
  <description>A desktop GraphQL explorer, with its engine as a Java library and a command line.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <modules>
    <module>engine/core</module>
    <module>engine/assist</module>
    <module>engine/client</module>
    <module>engine/mock</module>
    <module>engine/codegen</module>
    <module>app/project</module>
    <module>app/run</module>
    <module>app/cli</module>
    <module>app/maven-plugin</module>
    <module>app/desktop</module>
  </modules>

  <properties>
    <!-- Most modules are built one after another, so the tests of each have to use both cores. They run in
         processes of their own, since a process has one screen and one keyboard focus. -->
    <test.forks>2</test.forks>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.reporting.outputEncoding>UTF-8</project.reporting.outputEncoding>
    <!-- The JUnit tags to run; the profiles slow, interop, installed and fuzz each choose their own. -->
    <test.tags>!slow &amp; !interop &amp; !installed &amp; !fuzz</test.tags>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>6.1.3</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>com.fasterxml.jackson</groupId>
        <artifactId>jackson-bom</artifactId>
        <version>2.23.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>com.graphql-java</groupId>
        <artifactId>graphql-java</artifactId>
        <version>26.2</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Annotations only: nothing needs them at run time. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <!-- By default, each place that joins strings makes classes when it first runs, which slows the start. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <groups>${test.tags}</groups>
            <forkCount>${test.forks}</forkCount>
            <!-- No test runs long enough to repay the optimizing compiler, which would take a core of its own. -->
            <argLine>-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC -Xms1g</argLine>
            <environmentVariables>
              <!-- No test may touch the keychain of whoever runs it. -->
              <SEXTANT_KEYCHAIN>off</SEXTANT_KEYCHAIN>
            </environmentVariables>
            <!-- Tests set up their own proxies. -->
            <excludedEnvironmentVariables>http_proxy,https_proxy,all_proxy,no_proxy,HTTP_PROXY,HTTPS_PROXY,ALL_PROXY,NO_PROXY</excludedEnvironmentVariables>
            <systemPropertyVariables>
              <sextant.root>${maven.multiModuleProjectDirectory}</sextant.root>
            </systemPropertyVariables>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Everything that only tests need. The launcher leaves it out, so a first start downloads less. -->
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <modules>
        <module>peers</module>
        <module>packaging</module>
      </modules>
      <dependencies>
        <dependency>
          <groupId>org.junit.jupiter</groupId>
          <artifactId>junit-jupiter</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.assertj</groupId>
          <artifactId>assertj-core</artifactId>
          <version>3.27.7</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>

    <!-- The formatter and the static checks. -Dquick leaves them out. -->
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
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/jmh_generated/.* -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.sextant -XepOpt:NullAway:ExcludedFieldAnnotations=javafx.fxml.FXML,picocli.CommandLine.Spec,picocli.CommandLine.Mixin,picocli.CommandLine.Parameters,picocli.CommandLine.ParentCommand</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <palantirJavaFormat>
                  <version>2.103.0</version>
                </palantirJavaFormat>
                <includes>
                  <include>src/*/java/**/*.java</include>
                  <!-- They are no modules, so the parent checks them. -->
                  <include>examples/*/src/*/java/**/*.java</include>
                  <include>peers/spring/src/*/java/**/*.java</include>
                </includes>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/config/checkstyle.xml</configLocation>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
              <execution>
                <id>examples</id>
                <inherited>false</inherited>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
                <configuration>
                  <sourceDirectories>examples/library/src/main/java</sourceDirectories>
                  <testSourceDirectories>examples/typed-client/src/test/java</testSourceDirectories>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The launcher builds in folders of its own, so that it and "mvn verify" never take each other's output. -->
    <profile>
      <id>launcher</id>
      <build>
        <directory>${project.basedir}/target/launcher-build</directory>
      </build>
    </profile>

    <!-- For benchmarks/run. -->
    <profile>
      <id>benchmarks</id>
      <modules>
        <module>benchmarks</module>
      </modules>
    </profile>

    <!-- For packaging/build. -->
    <profile>
      <id>installer</id>
      <modules>
        <module>packaging</module>
      </modules>
    </profile>

    <!-- Runs only the tests of the product as users get it, after packaging/build. -->
    <profile>
      <id>installed</id>
      <properties>
        <test.tags>installed</test.tags>
      </properties>
    </profile>

    <!-- With JAZZER_FUZZ=1, fuzzes the one parser that -Dtest names. -->
    <profile>
      <id>fuzz</id>
      <properties>
        <test.tags>fuzz</test.tags>
      </properties>
    </profile>

    <!-- Runs only the tests that push the product to its limits, which take a while each. -->
    <profile>
      <id>slow</id>
      <properties>
        <test.tags>slow</test.tags>
      </properties>
    </profile>

    <!-- Runs only the tests that need Node: those against the npm packages pinned in peers/. -->
    <profile>
      <id>interop</id>
      <properties>
        <test.tags>interop</test.tags>
      </properties>
    </profile>
  </profiles>
</project>
