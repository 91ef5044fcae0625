<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <files>
    <file><source>${project.basedir}/../mipc</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode></file>
    <file><source>src/dist/mipc.cmd</source><outputDirectory>bin</outputDirectory><fileMode>0644</fileMode><lineEnding>dos</lineEnding></file>
    <file><source>src/dist/glpsol.cmd</source><outputDirectory>glpsol</outputDirectory><fileMode>0644</fileMode><lineEnding>dos</lineEnding></file>
    <file><source>${project.build.directory}/mipc.jar</source><outputDirectory>lib</outputDirectory><fileMode>0644</fileMode></file>
    <file><source>src/dist/THIRD-PARTY.md</source><fileMode>0644</fileMode></file>
    <file><source>${project.basedir}/../README.md</source><fileMode>0644</fileMode></file>
  </files>
  <!-- Fixed modes keep the builder's umask out of the archive. -->
  <fileSets>
    <!-- A link that leads nowhere would be left out, so src/dist has a bin/mipc too. -->
    <fileSet><directory>src/dist/glpsol</directory><outputDirectory>glpsol</outputDirectory><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.build.directory}/manuals</directory><excludes><exclude>commands.md</exclude></excludes><outputDirectory/><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../docs</directory><outputDirectory>docs</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.build.directory}/reports/apidocs</directory><outputDirectory>docs/api</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
    <fileSet><directory>${project.basedir}/../instances</directory><outputDirectory>instances</outputDirectory><fileMode>0644</fileMode><directoryMode>0755</directoryMode></fileSet>
  </fileSets>
</assembly>
