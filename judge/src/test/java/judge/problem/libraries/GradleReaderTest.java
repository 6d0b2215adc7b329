package judge.problem.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradleReaderTest {
  private MadeUpBuild build;

  @BeforeEach
  void publish(@TempDir Path folder) throws IOException {
    build = new MadeUpBuild(folder);
    build.publish("x:a:1", "x:b:1.2");
    build.publish("x:b:1.1");
    build.publish("x:b:1.2");
    build.publish("x:b:2.0");
    build.publishIn("remote", "x:bom:1", MadeUpBuild.managed("x:b:1.1"));
    build.write(
        "remote/x/b/maven-metadata.xml",
        "<metadata><versioning><versions><version>1.1</version><version>1.2</version>"
            + "<version>2.0</version></versions></versioning></metadata>");
    build.write("hw/gradle.properties", "given = 1.1 \r\nhome=C:\\users\r\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dependencies { implementation 'x:b:1.1' }",
        "dependencies\r\n{\r\n testCompile(\"x:b:1.1\") // api 'x:a:1'\r\n /* api 'x:a:1' */ }",
        "dependencies { api 'junit:junit:4',\n 'x:b:1.1'; annotationProcessor 'x:a:1' }",
        "dependencies { compile group: 'x', name: 'b',\n version: '1.1' }",
        "dependencies { runtimeOnly(group = \"x\", name = \"b\", version = \"1.1\") }",
        "def v = '1.1'\ndependencies { api \"x:b:$v\" }",
        "dependencies { String v = '1.1'\n api 'x:b:' + v }",
        "val v: String = \"1.1\"\ndependencies { api(\"x:b:${v}\") }",
        "val given: String by project\ndependencies { api(\"x:b:$given\") }",
        "val v by extra(\"1.1\")\ndependencies { \"api\"(\"x:b:$v\") }",
        "extra[\"v\"] = \"1.1\"\ndependencies { api(\"x:b:${property(\"v\")}\") }",
        "ext { set('v', '1.1') }\ndependencies { api \"x:b:${project.ext.v}\" }",
        "ext.all = [b: '1.1']\ndependencies { api \"x:b:$all.b\" }",
        "buildscript { ext.v = '1.1'; dependencies { classpath 'x:a:1' } }\n"
            + "dependencies { api group: 'x', name: 'b', version: v }",
        "dependencies { api platform('x:bom:1'); api 'x:b' }",
        "dependencies { api(enforcedPlatform(\"x:bom:1\")); api(\"x:b:2.0\") }",
        "dependencies { api 'x:b'; constraints { api 'x:b:1.1' } }",
        "testing { suites { val test by getting(JvmTestSuite::class) {\n useJUnitJupiter()\n"
            + "dependencies { implementation(project()); implementation(\"x:b:1.1\") } } } }",
        "task t { x = ~/it's/\n y = '''}\n''' }\nsubprojects { dependencies { api 'x:a:1' } }\n"
            + "allprojects { dependencies { api 'x:b:1.1' } }"
      })
  void readsTheWaysToDeclareALibrary(String script) throws IOException {
    build.write("hw/build.gradle", "\uFEFF" + script);

    assertThat(build.jars()).containsExactly("b-1.1.jar");
    assertThat(build.notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          api 'x:b:1.1', 'x:a:1'                                | a-1.jar b-1.2.jar
          api 'x:a:1'; api platform('x:bom:1')                  | a-1.jar b-1.2.jar
          api 'x:a:1'; api enforcedPlatform('x:bom:1')          | a-1.jar b-1.1.jar
          api 'x:b:1.+'                                         | b-1.2.jar
          api 'x:b:+'                                           | b-2.0.jar
          api('x:a:1') { exclude group: 'x', module: 'b' }      | a-1.jar
          api('x:a:1') { transitive = false }                   | a-1.jar
          api files('jars/p.jar', "$projectDir/jars/in/q.jar")  | p.jar q.jar
          api fileTree(dir: 'jars', include: ['*.jar'])         | p.jar
          api fileTree(dir: 'jars', include: '**/*.jar')        | q.jar p.jar
          api(fileTree(mapOf("dir" to "jars/in")))              | q.jar
          """)
  void choosesAsGradleDoes(String lines, String jars) throws IOException {
    build.jar("hw/jars/p.jar");
    build.jar("hw/jars/in/q.jar");
    build.write("hw/build.gradle", "dependencies { " + lines + " }");

    assertThat(String.join(" ", build.jars())).isEqualTo(jars);
    assertThat(build.notices).isEmpty();
  }

  @Test
  void aPartOfABuildHasItsCatalogAndWhatAllPartsShare() throws IOException {
    build.publishIn("own", "x:c:1", "");
    build.write("settings.gradle.kts", "include(\"hw\")");
    build.write(
        "build.gradle",
        """
        dependencies { api 'x:missing:1' }
        subprojects {
          repositories { maven { url = uri("$rootDir/own") } }
          dependencies { api 'x:c:1' }
        }
        """);
    build.write(
        "gradle/libs.versions.toml",
        """
        [versions]
        the-b = "2.0" # the newest
        [libraries]
        a = "x:a:1"
        the-b = { module = "x:b", version.ref = "the-b" }
        junit = { group = "junit", name = "junit", version = "4" }
        [bundles]
        both = ["a", "junit"]
        """);
    build.write("hw/build.gradle.kts", "dependencies { api(libs.bundles.both); api(libs.the.b) }");

    assertThat(build.jars()).containsExactly("c-1.jar", "a-1.jar", "b-2.0.jar");
    assertThat(build.notices).isEmpty();
  }

  @Test
  void junitAloneNeedsNotEvenTheSettings() throws IOException {
    build.write("home/.m2/settings.xml", "<broken");
    build.write(
        "hw/build.gradle",
        """
        dependencies {
          testImplementation platform("org.junit:junit-bom:5.10.0")
          testImplementation "org.junit.jupiter:junit-jupiter:${unknown()}"
          testRuntimeOnly 'org.junit.platform:junit-platform-launcher'
        }
        """);

    assertThat(build.jars()).isEmpty();
    assertThat(build.notices).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "api \"x:b:$unknown\"",
        "api \"x:b:$changed\"",
        "api 'x:b:$given'",
        "api project(':core')",
        "api(kotlin(\"test\"))",
        "api libs.b",
        "api old ? 'x:b:1.1' : 'x:b:1.2'",
        "if (old) { api 'x:b:1.1' }",
        "api('x:b') { version { strictly '1.1' } }",
        "custom 'x:b:1.1'",
        "api"
      })
  void warnsOfWhatOnlyRunningWouldTell(String line) throws IOException {
    build.write(
        "hw/build.gradle",
        "def changed = '1.1'; if (old) { changed = '1.2' }\ndependencies {\n" + line + "\n}");

    assertThat(build.jars()).isEmpty();
    assertThat(build.notices)
        .singleElement()
        .matches(it -> it.file().equals("hw/build.gradle") && it.needsAttention())
        .matches(it -> it.text().matches("line 3: .*; if the tests need it, put its jar in lib/"));
  }
}
