<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>bin</id>
  <formats><format>zip</format></formats>

  <files>
    <file>
      <source>kbc</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/distribution/kbc.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/kbc.bash</source>
      <outputDirectory>completion</outputDirectory>
    </file>
  </files>

  <!-- Laid out as in the checkout, so that the documents' links hold. The weights are inside the product's jar. -->
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>CITATION.cff</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>data/labels/**</include>
        <include>data/lists/**</include>
        <include>models/*.md</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/one-platform</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <!-- They come from the folder one-platform instead. -->
      <excludes>
        <exclude>com.microsoft.onnxruntime:onnxruntime</exclude>
        <exclude>ai.djl.huggingface:tokenizers</exclude>
        <exclude>org.xerial:sqlite-jdbc</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
