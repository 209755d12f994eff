<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>workbench</id>
  <formats>
    <format>zip</format>
  </formats>

  <!-- Modes are stated, so that the builder's umask cannot lock other users out. -->
  <fileSets>
    <fileSet>
      <directory>${ascentlink.home}</directory>
      <outputDirectory/>
      <directoryMode>0755</directoryMode>
      <fileMode>0644</fileMode>
      <excludes>
        <!-- The 32-bit launcher. Windows would prefer it to ascentlink.cmd, and it has no batch command. -->
        <exclude>bin/ascentlink.exe</exclude>
        <exclude>bin/ascentlink</exclude>
        <exclude>bin/.lastModified</exclude>
        <exclude>platform/lib/nbexec</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${ascentlink.home}</directory>
      <outputDirectory/>
      <directoryMode>0755</directoryMode>
      <fileMode>0755</fileMode>
      <includes>
        <include>bin/ascentlink</include>
        <include>platform/lib/nbexec</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${ascentlink.root}</directory>
      <outputDirectory/>
      <directoryMode>0755</directoryMode>
      <fileMode>0644</fileMode>
      <includes>
        <include>README*.md</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
  </fileSets>

  <files>
    <!-- nbm-maven-plugin copies only the launchers whose names it knows. -->
    <file>
      <source>src/main/launcher/ascentlink.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0644</fileMode>
      <lineEnding>crlf</lineEnding>
    </file>
  </files>
</assembly>
