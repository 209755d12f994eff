<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ascentlink</groupId>
    <artifactId>ascent-link</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>branding</artifactId>
  <packaging>nbm</packaging>

  <name>Ascent Link Branding</name>
  <description>Name, splash and icons of the Ascent Link workbench.</description>

  <dependencies>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-windows</artifactId>
      <version>${netbeans.api.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-modules</artifactId>
      <version>${netbeans.api.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Registers @OnShowing and @OnStart. -->
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.netbeans.api</groupId>
              <artifactId>org-openide-windows</artifactId>
              <version>${netbeans.platform.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <codeNameBase>org.ascentlink.branding</codeNameBase>
          <nbmResources combine.self="override">
            <!-- The Plugin Manager keeps its update centers as preferences, and a cluster may give their defaults. -->
            <nbmResource>
              <directory>${ascentlink.root}/nbproject</directory>
              <targetPath>config/Preferences/org/netbeans/modules/autoupdate</targetPath>
              <includes>
                <include>update-center.properties</include>
              </includes>
            </nbmResource>
          </nbmResources>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
