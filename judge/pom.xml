<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>judge</groupId>
    <artifactId>judge-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>judge</artifactId>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <build.time>${maven.build.timestamp}</build.time>
    <deb.architecture>${os.arch}</deb.architecture>
    <distribution>${project.build.directory}/distribution/judge-${project.version}</distribution>
    <!-- The profiles `slow`, `browser` and `broker` switch these tests on. -->
    <slow.tag>slow</slow.tag>
    <browser.tag>browser</browser.tag>
    <broker.tag>broker</broker.tag>
    <mima.version>2.4.48</mima.version>
    <tika.version>4.2.0</tika.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>com.fasterxml.jackson</groupId>
        <artifactId>jackson-bom</artifactId>
        <version>2.23.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-exec</artifactId>
      <version>1.6.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <!-- Only Tika's statistics of code pages are used, and they need no other library. -->
    <dependency>
      <groupId>org.apache.tika</groupId>
      <artifactId>tika-encoding-detector-mojibuster</artifactId>
      <version>${tika.version}</version>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.tika</groupId>
      <artifactId>tika-core</artifactId>
      <version>${tika.version}</version>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jdk8</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.20</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.6.8</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <version>9.11.1</version>
    </dependency>
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
      <version>1.8</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
      <exclusions>
        <exclusion><groupId>org.jline</groupId><artifactId>jline-native</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>gg.jte</groupId>
      <artifactId>jte-runtime</artifactId>
      <version>3.2.5</version>
    </dependency>
    <dependency>
      <groupId>com.rabbitmq</groupId>
      <artifactId>amqp-client</artifactId>
      <version>5.38.0</version>
      <exclusions>
        <!-- The client uses plain sockets unless it is asked for Netty. -->
        <exclusion><groupId>io.netty</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <!-- Maven's resolver, for the libraries that a teacher's project declares. -->
    <dependency>
      <groupId>eu.maveniverse.maven.mima</groupId>
      <artifactId>context</artifactId>
      <version>${mima.version}</version>
    </dependency>
    <dependency>
      <groupId>eu.maveniverse.maven.mima.runtime</groupId>
      <artifactId>standalone-static</artifactId>
      <version>${mima.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>

    <!-- The server's. -->
    <dependency>
      <groupId>io.javalin</groupId>
      <artifactId>javalin</artifactId>
      <version>7.3.0</version>
      <exclusions>
        <exclusion><groupId>org.eclipse.jetty.ee10.websocket</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.jdbi</groupId>
      <artifactId>jdbi3-core</artifactId>
      <version>3.55.0</version>
    </dependency>
    <dependency>
      <groupId>org.flywaydb</groupId>
      <artifactId>flyway-core</artifactId>
      <version>13.13.0</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.33.0</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>
    <dependency>
      <groupId>at.favre.lib</groupId>
      <artifactId>bcrypt</artifactId>
      <version>0.10.2</version>
    </dependency>
    <!-- The build copies the few files of these that the pages load. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>codemirror</artifactId>
      <version>5.65.19</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>mathjax</artifactId>
      <version>3.2.2</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>

    <!-- These run teachers' suites. They go into the jar as junit.jar, and never on its class path. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-engine</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-suite-api</artifactId>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
        <version>3.2.5</version>
        <configuration>
          <sourceDirectory>${project.basedir}/src/main/jte</sourceDirectory>
          <contentType>Html</contentType>
          <packageName>judge.report.templates</packageName>
          <trimControlStructures>true</trimControlStructures>
        </configuration>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals><goal>generate</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <compilerArgs>
            <!-- Linking string concatenation at run time costs every JVM tens of milliseconds. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <environmentVariables><LC_ALL>C.UTF-8</LC_ALL></environmentVariables>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/judge.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- Leaves out the libraries' classes to which no code leads. -->
              <minimizeJar>true</minimizeJar>
              <filters>
                <!-- These load their own classes by name; Logback does for a user's logback.xml. -->
                <filter>
                  <artifact>ch.qos.logback:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>com.fasterxml.jackson.core:jackson-databind</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <!-- So do the server's. -->
                <filter>
                  <artifact>org.flywaydb:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>org.jdbi:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <filter>
                  <artifact>org.eclipse.jetty*:*</artifact>
                  <includes><include>**</include></includes>
                </filter>
                <!-- Of SQLite's native builds, those for Linux and macOS on x86-64 and ARM64. -->
                <filter>
                  <artifact>org.xerial:*</artifact>
                  <includes>
                    <include>*</include>
                    <include>META-INF/services/*</include>
                    <include>**/*.class</include>
                    <include>**/Linux/x86_64/*</include>
                    <include>**/Linux/aarch64/*</include>
                    <include>**/Linux-Musl/x86_64/*</include>
                    <include>**/Linux-Musl/aarch64/*</include>
                    <include>**/Mac/**</include>
                  </includes>
                </filter>
                <!-- The judge draws the progress bar itself, which then needs only characters' widths. -->
                <filter>
                  <artifact>org.jline:*</artifact>
                  <includes><include>org/jline/utils/WCWidth*</include></includes>
                </filter>
                <!-- One detector, the statistics that it loads by name, and the types that it names. -->
                <filter>
                  <artifact>org.apache.tika:*</artifact>
                  <includes>
                    <include>org/apache/tika/ml/chardetect/NaiveBayesBigramEncodingDetector*</include>
                    <include>org/apache/tika/ml/chardetect/nb-bigram.bin</include>
                    <include>org/apache/tika/detect/EncodingDetector.class</include>
                    <include>org/apache/tika/config/SelfConfiguring.class</include>
                    <include>org/apache/tika/io/TikaInputStream.class</include>
                    <include>META-INF/NOTICE</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/package-info.class</exclude>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/INDEX.LIST</exclude>
                    <!-- A library's signature holds only for its own jar. -->
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <exclude>META-INF/proguard/**</exclude>
                    <exclude>META-INF/sisu/**</exclude>
                    <!-- Tables of phonetic rules, whose classes are left out. -->
                    <exclude>org/apache/commons/codec/language/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>judge.cli.Main</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Listed here so that, in the package phase, it runs after the jar is made. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>junit</id>
            <phase>process-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="jars" value="${project.build.outputDirectory}/judge/language/junit"/>
                <delete file="${jars}/junit.jar" quiet="true"/>
                <!-- Hamcrest is apart, so that a suite's own version can come before it. -->
                <copy file="${org.hamcrest:hamcrest-core:jar}" tofile="${jars}/hamcrest.jar"/>
                <property name="left.out" value="**/module-info*,META-INF/MANIFEST*,META-INF/versions/**,META-INF/services/**"/>
                <zip destfile="${jars}/junit.jar" duplicate="preserve" filesonly="true">
                  <fileset dir="${project.build.outputDirectory}" includes="judge/guest/**"/>
                  <zipfileset src="${org.junit.jupiter:junit-jupiter-api:jar}" excludes="${left.out}"/>
                  <zipfileset src="${org.junit.jupiter:junit-jupiter-params:jar}" excludes="${left.out}"/>
                  <zipfileset src="${org.junit.jupiter:junit-jupiter-engine:jar}" excludes="${left.out}"/>
                  <zipfileset src="${org.junit.vintage:junit-vintage-engine:jar}" excludes="${left.out}"/>
                  <zipfileset src="${org.junit.platform:junit-platform-commons:jar}" excludes="${left.out}"/>
                  <zipfileset src="${org.junit.platform:junit-platform-engine:jar}" excludes="${left.out}"/>
                  <zipfileset src="${org.junit.platform:junit-platform-launcher:jar}" excludes="${left.out}"/>
                  <zipfileset src="${org.junit.platform:junit-platform-suite-api:jar}" excludes="${left.out}"/>
                  <zipfileset src="${org.opentest4j:opentest4j:jar}" excludes="${left.out}"/>
                  <zipfileset src="${org.apiguardian:apiguardian-api:jar}" excludes="${left.out}"/>
                  <zipfileset src="${junit:junit:jar}" excludes="${left.out}"/>
                </zip>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>page-scripts</id>
            <phase>process-classes</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="assets" value="${project.build.outputDirectory}/judge/server/assets"/>
                <property name="editor" value="${org.webjars.npm:codemirror:jar}"/>
                <property name="formulas" value="${org.webjars.npm:mathjax:jar}"/>
                <concat destfile="${assets}/codemirror.js" binary="true">
                  <zipfileset src="${editor}" includes="**/lib/codemirror.js"/>
                  <zipfileset src="${editor}"
                              includes="**/clike.js,**/python.js,**/pascal.js,**/matchbrackets.js"/>
                </concat>
                <concat destfile="${assets}/codemirror.css" binary="true">
                  <zipfileset src="${editor}" includes="**/lib/codemirror.css"/>
                </concat>
                <concat destfile="${assets}/codemirror.LICENSE" binary="true">
                  <zipfileset src="${editor}" includes="**/LICENSE"/>
                </concat>
                <unzip src="${formulas}" dest="${assets}/mathjax">
                  <patternset includes="**/LICENSE,**/es5/startup.js,**/es5/core.js,**/es5/input/tex-base.js,**/es5/output/svg.js,**/es5/output/svg/fonts/tex.js"/>
                  <patternset includes="**/tex/extensions/ams.js,**/tex/extensions/boldsymbol.js,**/tex/extensions/color.js,**/tex/extensions/noundefined.js,**/tex/extensions/textmacros.js"/>
                  <regexpmapper from="^.*/mathjax/[^/]+/(?:es5/)?(.*)" to="\1"/>
                </unzip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <environmentVariables><LC_ALL>C.UTF-8</LC_ALL></environmentVariables>
          <!-- Some of these tests mostly wait, and no verdict depends on load. -->
          <forkCount>2</forkCount>
          <excludedGroups>${slow.tag},${browser.tag},${broker.tag}</excludedGroups>
          <classesDirectory>${project.build.outputDirectory}</classesDirectory>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Without Linux or a C compiler the build goes on, and the judge has no sandbox. -->
    <profile>
      <id>supervisor</id>
      <activation>
        <os><name>Linux</name></os>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>supervisor</id>
                <phase>generate-resources</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target xmlns:if="ant:if" xmlns:unless="ant:unless">
                    <property name="binary" value="${project.build.outputDirectory}/judge/sandbox/supervisor"/>
                    <mkdir dir="${project.build.outputDirectory}/judge/sandbox"/>
                    <delete file="${binary}" quiet="true"/>
                    <!-- A compiler counts only if it has a C library and headers from Linux 5.5 on. -->
                    <exec executable="cc" failifexecutionfails="false" resultproperty="cc.status"
                          outputproperty="cc.output"
                          inputstring="#include &lt;stdio.h&gt;&#10;#include &lt;linux/seccomp.h&gt;&#10;int main(void) { return SECCOMP_USER_NOTIF_FLAG_CONTINUE; }">
                      <arg line="-xc - -o"/>
                      <arg value="${project.build.directory}/cc-works"/>
                    </exec>
                    <condition property="cc.works"><equals arg1="${cc.status}" arg2="0"/></condition>
                    <echo unless:set="cc.works" level="warning">No working C compiler (cc): building without the sandbox.</echo>
                    <apply if:set="cc.works" executable="cc" parallel="true" resultproperty="build.status"
                           outputproperty="build.output">
                      <arg line="-std=c11 -O2 -Wall -Wextra -Werror -s -o"/>
                      <arg value="${binary}"/>
                      <fileset dir="${project.basedir}/src/main/c" includes="*.c"/>
                    </apply>
                    <!-- A quiet build would hide the compiler's own output. -->
                    <fail if:set="cc.works" message="The supervisor does not compile:&#10;${build.output}">
                      <condition><not><equals arg1="${build.status}" arg2="0"/></not></condition>
                    </fail>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>distribution</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>tarball</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <exportAntProperties>true</exportAntProperties>
                  <target>
                    <!-- The newest glibc version among the supervisor's symbols, if it was built. -->
                    <exec executable="sh" outputproperty="glibc.version">
                      <arg value="-c"/>
                      <arg value="grep -aos 'GLIBC_[0-9][0-9.]*' &quot;$0&quot; | cut -d_ -f2 | sort -V | tail -n 1"/>
                      <arg value="${project.build.outputDirectory}/judge/sandbox/supervisor"/>
                    </exec>
                    <condition property="deb.libc" value="libc6" else="libc6 (>= ${glibc.version})">
                      <equals arg1="${glibc.version}" arg2=""/>
                    </condition>
                    <delete dir="${project.build.directory}/distribution"/>
                    <copy todir="${distribution}">
                      <fileset dir="${project.basedir}/.."
                               includes="bin/judge,README.md,LICENSE,docs/**,examples/**,problems/**,testcases/**,solutions/**"/>
                    </copy>
                    <copy file="${project.build.directory}/judge.jar" todir="${distribution}/lib"/>
                    <java classname="judge.cli.ManPageWriter" classpath="${distribution}/lib/judge.jar"
                          fork="true" failonerror="true">
                      <arg value="${distribution}/share"/>
                    </java>
                    <gzip src="${distribution}/share/man/man1/judge.1" destfile="${project.build.directory}/judge.1.gz"/>
                    <tar destfile="${project.build.directory}/judge-${project.version}.tar.gz"
                         compression="gzip" longfile="posix" encoding="UTF-8">
                      <tarfileset dir="${project.build.directory}/distribution" excludes="*/bin/judge"/>
                      <tarfileset dir="${project.build.directory}/distribution" includes="*/bin/judge" filemode="755"/>
                    </tar>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.vafer</groupId>
            <artifactId>jdeb</artifactId>
            <version>1.15</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>jdeb</goal></goals>
                <configuration>
                  <deb>${project.build.directory}/judge_${project.version}_${deb.architecture}.deb</deb>
                  <controlDir>${project.basedir}/src/deb</controlDir>
                  <attach>false</attach>
                  <dataSet>
                    <data>
                      <type>directory</type>
                      <src>${distribution}</src>
                      <excludes>bin/judge,share/**</excludes>
                      <mapper><type>perm</type><prefix>/usr/share/judge</prefix></mapper>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${distribution}/bin/judge</src>
                      <mapper><type>perm</type><prefix>/usr/share/judge/bin</prefix><filemode>755</filemode></mapper>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${project.build.directory}/judge.1.gz</src>
                      <dst>/usr/share/man/man1/judge.1.gz</dst>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${distribution}/share/bash-completion/completions/judge</src>
                      <dst>/usr/share/bash-completion/completions/judge</dst>
                    </data>
                    <data>
                      <type>file</type>
                      <src>${distribution}/LICENSE</src>
                      <dst>/usr/share/doc/judge/copyright</dst>
                    </data>
                    <data>
                      <type>link</type>
                      <linkName>/usr/bin/judge</linkName>
                      <linkTarget>../share/judge/bin/judge</linkTarget>
                    </data>
                  </dataSet>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>arm64</id>
      <activation>
        <os><arch>aarch64</arch></os>
      </activation>
      <properties><deb.architecture>arm64</deb.architecture></properties>
    </profile>

    <profile>
      <id>slow</id>
      <properties><slow.tag>nothing</slow.tag></properties>
    </profile>
    <profile>
      <id>browser</id>
      <properties><browser.tag>nothing</browser.tag></properties>
    </profile>
    <profile>
      <id>broker</id>
      <properties><broker.tag>nothing</broker.tag></properties>
    </profile>

    <!-- -Dquick, as bin/judge builds, leaves out every check. -->
    <profile>
      <id>type-checks</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.* -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=judge -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Option,picocli.CommandLine.Parameters,picocli.CommandLine.Mixin,picocli.CommandLine.Spec</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
