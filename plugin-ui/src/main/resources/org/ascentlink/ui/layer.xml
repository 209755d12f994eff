<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Folders and modes only: actions and windows register themselves by annotation. -->
<filesystem>
  <folder name="Menu">
    <folder name="AscentLink">
      <attr name="displayName" bundlevalue="org.ascentlink.ui.actions.Bundle#menu"/>
      <attr name="position" intvalue="1151"/>
      <folder name="Import">
        <attr name="displayName" bundlevalue="org.ascentlink.ui.actions.Bundle#importMenu"/>
        <attr name="position" intvalue="845"/>
      </folder>
      <folder name="Studies">
        <attr name="displayName" bundlevalue="org.ascentlink.ui.actions.Bundle#studiesMenu"/>
        <attr name="position" intvalue="1050"/>
      </folder>
      <folder name="Time">
        <attr name="displayName" bundlevalue="org.ascentlink.ui.cursor.Bundle#timeMenu"/>
        <attr name="position" intvalue="1185"/>
      </folder>
    </folder>
    <folder name="Window">
      <folder name="AscentLink">
        <attr name="displayName" bundlevalue="org.ascentlink.ui.actions.Bundle#menu"/>
        <attr name="position" intvalue="51"/>
      </folder>
    </folder>
  </folder>
  <folder name="Windows2">
    <folder name="Modes">
      <file name="ascentlink-scenarios.wsmode" url="modes/scenarios.xml"/>
      <file name="ascentlink-properties.wsmode" url="modes/properties.xml"/>
      <file name="ascentlink-geometry.wsmode" url="modes/geometry.xml"/>
      <file name="ascentlink-verdicts.wsmode" url="modes/verdicts.xml"/>
      <file name="ascentlink-margins.wsmode" url="modes/margins.xml"/>
    </folder>
  </folder>
</filesystem>
