<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ascentlink</groupId>
    <artifactId>ascent-link</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>plugin-core</artifactId>
  <packaging>nbm</packaging>

  <name>Ascent Link Core</name>
  <description>Launch frames, flights, stations, links and their analysis.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <!-- Without their subpackages. What is public here is promised for ever. -->
    <exported.packages>org.ascentlink.frames,org.ascentlink.flight,org.ascentlink.station,org.ascentlink.antenna,org.ascentlink.link,org.ascentlink.scenario,org.ascentlink.orbit,org.ascentlink.analysis,org.ascentlink.io,org.ascentlink.text</exported.packages>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ascentlink</groupId>
      <artifactId>orekit-lib</artifactId>
    </dependency>
    <!-- Not "provided": a program that uses this module as a plain library has no host. -->
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-openide-util-lookup</artifactId>
      <version>${netbeans.api.version}</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <codeNameBase>org.ascentlink.core</codeNameBase>
          <moduleType>autoload</moduleType>
          <publicPackages>${exported.packages}</publicPackages>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- What this POM gives a program that depends on it. LibraryIT runs the example on that. -->
          <execution>
            <id>library-class-path</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/library.classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Holds the exported packages to the last release. ReleasedApiTest holds what japicmp lets through. -->
    <profile>
      <id>api-check</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <oldVersion>
                <file>
                  <path>${project.basedir}/api/released.jar</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${project.build.directory}/${project.build.finalName}.jar</path>
                </file>
              </newVersion>
              <parameter>
                <includes>${exported.packages}</includes>
                <includeExclusively>true</includeExclusively>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- Through Ant, which takes the list of packages as it is: Maven's Javadoc plugin would add their subpackages. -->
    <profile>
      <id>javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <id>javadoc</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete dir="${project.build.directory}/apidocs"/>
                    <javadoc packagenames="${exported.packages}" sourcepath="${project.build.sourceDirectory}"
                             classpathref="maven.compile.classpath" destdir="${project.build.directory}/apidocs"
                             windowtitle="${project.name} ${project.version}" encoding="UTF-8" docencoding="UTF-8"
                             failonerror="true">
                      <arg line="-quiet -notimestamp -Xdoclint:all,-missing -J-XX:TieredStopAtLevel=1"/>
                    </javadoc>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The benchmark lives among the tests, so that every build checks it, but only this profile runs it. -->
    <profile>
      <id>benchmark</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <skip>false</skip>
                  <staleMillis>-2147483647</staleMillis>
                  <annotationProcessorPaths combine.children="append">
                    <path>
                      <groupId>org.openjdk.jmh</groupId>
                      <artifactId>jmh-generator-annprocess</artifactId>
                      <version>${jmh.version}</version>
                    </path>
                    <path>
                      <groupId>org.netbeans.api</groupId>
                      <artifactId>org-openide-util-lookup</artifactId>
                      <version>${netbeans.platform.version}</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-Dascentlink.root=${ascentlink.root}</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>org.ascentlink.benchmark.Comparison</argument>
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
