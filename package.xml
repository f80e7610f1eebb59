<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>TolChart</name>
  <description>Tolerance analysis from design to inspection: mates and fits, stack-ups and allotment, tolerance charts and replanning, simulated machining, inspection plans, and measured parts against their geometric tolerances. One release check reports on them all, in FreeCAD or from the command line.</description>
  <version>0.3.0</version>
  <maintainer email="">TolChart contributors</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>Resources/icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10.0</pythonmin>
  <content>
    <workbench>
      <name>TolChart</name>
      <classname>TolChartWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>Resources/icons/workbench.svg</icon>
      <depend type="internal">part</depend>
      <depend type="internal">partdesign</depend>
      <depend type="internal">techdraw</depend>
      <depend type="internal">points</depend>
      <depend type="internal">mesh</depend>
      <depend type="python" version_gte="1.24">numpy</depend>
      <depend type="python" version_gte="1.9">scipy</depend>
      <depend type="python" version_gte="2.8">networkx</depend>
      <depend type="python" optional="true" version_gte="3.0">openpyxl</depend>
      <depend type="python" optional="true" version_gte="2.6">pulp</depend>
      <tag>tolerance</tag>
      <tag>gdt</tag>
      <tag>stack-up</tag>
      <tag>assembly</tag>
      <tag>machining</tag>
      <tag>inspection</tag>
      <tag>metrology</tag>
    </workbench>
  </content>
</package>
