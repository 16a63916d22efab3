<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>frechetd</name>
  <description>How far apart two objects are, proven, and coloured on the model.</description>
  <version>0.2.0</version>
  <license>MIT OR Apache-2.0</license>
  <content>
    <workbench>
      <classname>FrechetdWorkbench</classname>
      <subdirectory>./</subdirectory>
      <freecadmin>0.20</freecadmin>
    </workbench>
  </content>
</package>
