<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.ohmic</groupId>
    <artifactId>ohmic-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ohmic-spark</artifactId>
  <description>The streaming passes as Apache Spark jobs.</description>

  <properties>
    <module.name>dev.ohmic.spark</module.name>
    <spark.version>4.3.0</spark.version>
    <!-- Spark's short jobs end before the optimizing compiler has repaid its time. -->
    <argLine>-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --add-opens=java.base/java.util=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --enable-native-access=ALL-UNNAMED</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.ohmic</groupId>
      <artifactId>ohmic-sparsify</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ohmic</groupId>
      <artifactId>ohmic-lab</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.ohmic</groupId>
      <artifactId>ohmic-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The jar for spark-submit leaves these out, so the tests run without them. -->
          <classpathDependencyExcludes>
            <exclude>com.googlecode.matrix-toolkits-java:mtj</exclude>
            <exclude>com.github.fommil.netlib:core</exclude>
            <exclude>net.sourceforge.f2j:arpack_combined_all</exclude>
            <exclude>org.la4j:la4j</exclude>
            <exclude>org.jfree:jfreechart</exclude>
            <exclude>de.erichseifert.vectorgraphics2d:VectorGraphics2D</exclude>
          </classpathDependencyExcludes>
          <!-- What Spark needs to start executor JVMs without a distribution. -->
          <environmentVariables>
            <SPARK_HOME>${project.build.directory}/spark-home</SPARK_HOME>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <systemPropertyVariables>
            <log4j2.configurationFile>${project.basedir}/log4j2.properties</log4j2.configurationFile>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- Spark's jars, for ./run. -->
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>provided</includeScope>
              <outputFile>${project.build.directory}/spark.classpath</outputFile>
            </configuration>
          </execution>
          <!-- What a report needs. Some are under the LGPL, so each stays a jar that a user can replace. -->
          <execution>
            <id>report-jars</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeGroupIds>org.jfree,de.erichseifert,com.googlecode.matrix-toolkits-java,com.github.fommil.netlib,net.sourceforge.f2j,org.la4j</includeGroupIds>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/report-jars</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>report-licenses</id>
            <phase>package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/report-jars/licenses</outputDirectory>
              <resources>
                <resource>
                  <directory>${project.basedir}/../cli/src/main/dist/licenses</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/ohmic-spark-submit.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- Nothing that is under the LGPL alone, and that no pass uses. -->
              <artifactSet>
                <includes>
                  <include>dev.ohmic:*</include>
                  <include>org.jgrapht:jgrapht-core</include>
                  <include>info.picocli:picocli</include>
                </includes>
              </artifactSet>
              <relocations>
                <relocation>
                  <pattern>picocli</pattern>
                  <shadedPattern>dev.ohmic.spark.internal.picocli</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/LICENSE</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.ohmic.spark.submit.Main</mainClass>
                  <manifestEntries>
                    <Class-Path>report-jars/jfreechart.jar report-jars/VectorGraphics2D.jar report-jars/mtj.jar report-jars/core.jar report-jars/arpack_combined_all.jar report-jars/la4j.jar</Class-Path>
                  </manifestEntries>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                  <file>${project.basedir}/../LICENSE</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/THIRD-PARTY.txt</resource>
                  <file>${project.basedir}/src/assembly/THIRD-PARTY.txt</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LGPL-2.1.txt</resource>
                  <file>${project.basedir}/../cli/src/main/dist/licenses/LGPL-2.1.txt</file>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
