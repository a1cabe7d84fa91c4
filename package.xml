<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Fits</name>
  <description>Pick a shaft and its hole, choose a fit, and the drawings get deviations, roughness symbols and the general-tolerance note.</description>
  <version>0.2.0</version>
  <date>2026-12-24</date>
  <maintainer email="no-one@freecad.org">No current maintainer</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/workbench.svg</icon>
  <freecadmin>1.0.0</freecadmin>
  <pythonmin>3.11</pythonmin>
  <depend type="internal">part</depend>
  <depend type="internal">techdraw</depend>
  <depend type="python" optional="true" version_gte="1.4.1" version_lt="1.5">ezdxf</depend>
  <depend type="python" optional="true" version_gte="3.1">openpyxl</depend>
  <tag>techdraw</tag>
  <tag>drawing</tag>
  <tag>fits</tag>
  <tag>tolerances</tag>
  <tag>roughness</tag>
  <tag>iso286</tag>
  <tag>gost</tag>
  <content>
    <workbench>
      <classname>FitsWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
