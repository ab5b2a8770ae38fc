<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.metasyntax</groupId>
    <artifactId>metasyntax-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>metasyntax-runtime</artifactId>
  <name>Metasyntax runtime</name>
  <description>The annotations, the API, and the readers that generated code calls.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- javac's own default: line numbers for stack traces, but no tables of local variables. -->
          <debuglevel>source,lines</debuglevel>
          <compilerArgs combine.children="append">
            <!-- JSpecify stays on the class path, so that the module requires java.base alone. -->
            <arg>--add-reads=dev.metasyntax=ALL-UNNAMED</arg>
            <arg>-Xlint:-exports</arg>
            <!-- Concatenation by invokedynamic would cost a command line tool's start-up dearly. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The jars of sources and Javadoc. -Dquick leaves them out. -->
    <profile>
      <id>attachments</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <additionalOptions>--add-reads=dev.metasyntax=ALL-UNNAMED</additionalOptions>
              <excludePackageNames>dev.metasyntax.scan:dev.metasyntax.scan.*</excludePackageNames>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
