<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Hides what the platform brings for programmers, and adds what the plug-in may not claim in a foreign host. -->
<filesystem>
  <folder name="Menu">
    <folder name="File">
      <file name="new-scenario.shadow">
        <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-NewScenarioAction.instance"/>
        <attr name="position" intvalue="11"/>
      </file>
      <file name="open-scenario.shadow">
        <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-OpenScenarioAction.instance"/>
        <attr name="position" intvalue="12"/>
      </file>
      <file name="recent-scenarios.shadow">
        <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-RecentScenariosAction.instance"/>
        <attr name="position" intvalue="13"/>
      </file>
      <file name="save-scenario-as.shadow">
        <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-SaveAsAction.instance"/>
        <attr name="position" intvalue="1601"/>
      </file>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
    </folder>
    <folder name="Edit">
      <file name="FindAction.shadow_hidden"/>
      <file name="org-openide-actions-FindAction.shadow_hidden"/>
      <file name="org-openide-actions-ReplaceAction.shadow_hidden"/>
    </folder>
    <folder name="View">
      <file name="org-netbeans-core-multiview-EditorsAction.instance_hidden"/>
      <file name="org-netbeans-core-multiview-SplitAction.instance_hidden"/>
    </folder>
    <file name="GoTo_hidden"/>
    <folder name="Help">
      <file name="manual.shadow">
        <attr name="originalFile" stringvalue="Actions/Help/org-ascentlink-ui-ManualAction.instance"/>
        <attr name="position" intvalue="11"/>
      </file>
    </folder>
    <folder name="Window">
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
    </folder>
  </folder>
  <folder name="Toolbars">
    <file name="Memory_hidden"/>
    <folder name="AscentLink">
      <attr name="displayName" stringvalue="Ascent Link"/>
      <attr name="position" intvalue="51"/>
      <file name="new.shadow">
        <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-NewScenarioAction.instance"/>
        <attr name="position" intvalue="50"/>
      </file>
      <file name="open.shadow">
        <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-OpenScenarioAction.instance"/>
        <attr name="position" intvalue="100"/>
      </file>
      <file name="run.shadow">
        <attr name="originalFile" stringvalue="Actions/Tools/org-ascentlink-ui-RunAnalysisAction.instance"/>
        <attr name="position" intvalue="200"/>
      </file>
      <file name="save.shadow">
        <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-SaveResultsAction.instance"/>
        <attr name="position" intvalue="300"/>
      </file>
    </folder>
  </folder>
  <folder name="Shortcuts">
    <file name="D-N.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-NewScenarioAction.instance"/>
    </file>
    <file name="D-O.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-OpenScenarioAction.instance"/>
    </file>
    <file name="DS-S.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-SaveAsAction.instance"/>
    </file>
    <file name="F1.shadow">
      <attr name="originalFile" stringvalue="Actions/Help/org-ascentlink-ui-ManualAction.instance"/>
    </file>
    <file name="DO-N.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-NewScenarioAction.instance"/>
    </file>
    <file name="DO-O.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-ascentlink-ui-OpenScenarioAction.instance"/>
    </file>
    <file name="DO-R.shadow">
      <attr name="originalFile" stringvalue="Actions/Tools/org-ascentlink-ui-RunAnalysisAction.instance"/>
    </file>
  </folder>
</filesystem>
