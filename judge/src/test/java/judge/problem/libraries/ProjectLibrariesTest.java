package judge.problem.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import judge.model.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectLibrariesTest {
  private static final String IMPORT = ":<type>pom</type><scope>import</scope>";

  private MadeUpBuild build;

  @BeforeEach
  void publish(@TempDir Path folder) throws IOException {
    build = new MadeUpBuild(folder);
    build.publish("x:a:1", "x:b:1", "junit:junit:4.12", "x:unused:1:<scope>test</scope>");
    build.publish("x:b:1");
    build.publish("x:b:2");
    build.publish("x:c:1");
  }

  private void pom(String more, String... dependencies) throws IOException {
    build.write(
        "hw/pom.xml", MadeUpBuild.pom("y:hw:1", more + MadeUpBuild.dependencies(dependencies)));
  }

  @Test
  void theFoldersJarsComeFirstAndAreNotFetched() throws IOException {
    for (String jar : List.of("libs/z", "lib/deep/b-9", "lib/own", "lib/own-sources", "lib/cc-1")) {
      build.jar("hw/" + jar + ".jar");
    }
    pom("", "x:own:1", "x:z.jar:1", "x:a:1", "x:c:1");
    build.write("hw/build.gradle", "dependencies { api 'x:missing:1' }");

    assertThat(build.jars())
        .containsExactly("cc-1.jar", "b-9.jar", "own.jar", "z.jar", "a-1.jar", "c-1.jar");
  }

  @Test
  void aJarThatIsNoZipIsNamed() throws IOException {
    build.write("hw/lib/big.jar", "oid sha256:12\nsize 3\n");

    assertThatThrownBy(build::jars)
        .hasMessageStartingWith("hw/lib/big.jar: this is not a readable");
  }

  @Test
  void junitAloneNeedsNotEvenTheSettings() throws IOException {
    build.write("home/.m2/settings.xml", "<broken");
    build.write(
        "pom.xml", MadeUpBuild.pom("y:all:1", MadeUpBuild.dependencies("junit:junit:4.11")));
    pom(
        "<parent>"
            + MadeUpBuild.tags("y:all:1")
            + "</parent>"
            + MadeUpBuild.managed("org.junit:junit-bom:5.9.0" + IMPORT),
        "org.junit.jupiter:junit-jupiter",
        "org.hamcrest:hamcrest-core:1.3");

    assertThat(build.jars()).isEmpty();
  }

  @Test
  void junitsBomIsFetchedOnlyForAModuleThatIsNotBundled() throws IOException {
    String bom = MadeUpBuild.managed("org.junit:junit-bom:5" + IMPORT);
    build.publish("org.hamcrest:hamcrest-core:2.2");
    pom(bom, "org.junit.jupiter:junit-jupiter", "org.hamcrest:hamcrest-core:2.2");
    assertThat(build.jars()).containsExactly("hamcrest-core-2.2.jar");

    build.publishIn(
        "remote", "org.junit:junit-bom:5", MadeUpBuild.managed("org.junit.platform:kit:5"));
    build.publish("org.junit.platform:kit:5");
    pom(bom, "org.junit.platform:kit");
    assertThat(build.jars()).containsExactly("kit-5.jar");
  }

  @Test
  void theEffectiveModelCounts() throws IOException {
    build.publishIn("remote", "x:bom:1", MadeUpBuild.managed("x:b:2"));
    build.publishIn(
        "remote",
        "x:school:1",
        "<packaging>pom</packaging>" + MadeUpBuild.managed("x:bom:1" + IMPORT));
    build.write(
        "pom.xml",
        MadeUpBuild.pom(
            "y:all:1",
            "<parent>"
                + MadeUpBuild.tags("x:school:1")
                + "</parent><packaging>pom</packaging><properties><v>1</v></properties>"));
    build.jar("hw/jars/s.jar");
    pom(
        "<parent>"
            + MadeUpBuild.tags("y:all:1")
            + "</parent><profiles><profile><id>p</id>"
            + "<activation><activeByDefault>true</activeByDefault></activation>"
            + MadeUpBuild.dependencies("x:c:1:<scope>provided</scope>")
            + "</profile></profiles>",
        "x:a:${v}:<scope>test</scope>",
        "x:s:1:<scope>system</scope><systemPath>${project.basedir}/jars/s.jar</systemPath>");

    assertThat(build.jars()).containsExactly("s.jar", "a-1.jar", "b-2.jar", "c-1.jar");
  }

  @Test
  void exclusionsAndRepositoriesAreFollowed() throws IOException {
    build.publishIn("hw/repo", "x:d:1", "");
    pom(
        "<repositories><repository><id>r</id><url>file://${basedir}/repo</url></repository></repositories>",
        "x:a:1:<exclusions><exclusion>" + MadeUpBuild.tags("x:b") + "</exclusion></exclusions>",
        "x:d:1");

    assertThat(build.jars()).containsExactly("a-1.jar", "d-1.jar");
  }

  @Test
  void whatWasFetchedNeedsNoRepository() throws IOException {
    String local = "<localRepository>" + build.top.resolve("kept") + "</localRepository>";
    pom("", "x:a:1");
    build.settings(local + "<offline>true</offline>");
    assertThatThrownBy(build::jars).hasMessageContaining("the Maven settings say offline");

    build.settings(local);
    build.jars();
    Files.move(build.top.resolve("remote"), build.top.resolve("gone"));

    assertThat(build.jars()).containsExactly("a-1.jar", "b-1.jar");
    assertThat(build.top.resolve("kept/x/a/1/a-1.jar")).exists();
  }

  @ParameterizedTest
  @CsvSource({
    "x:sibling:1-SNAPSHOT, x:sibling:1-SNAPSHOT: no repository has it",
    "x:top:1, x:deep:1: no repository has it",
    "x:b:1:<scope>system</scope>, x:b:1: it has no systemPath",
    "x:b, x:b: it has no version",
    "x:b:${v}, x:b:${v}: that property is not defined",
    "'x:b:[7,)', 'x:b:[7,): no repository has it'",
    "x:s:1:<scope>system</scope><systemPath>${basedir}/s.jar</systemPath>, s.jar: no such file"
  })
  void whatCannotBeHadIsNamed(String dependency, String message) throws IOException {
    build.publish("x:top:1", "x:deep:1");
    pom("", "x:c:1", dependency);

    assertThatThrownBy(build::jars)
        .isInstanceOf(BadInputException.class)
        .hasMessage("hw/pom.xml: cannot get " + message + "; put its jar in hw/lib/");
  }

  @Test
  void aMissingParentIsNamed() throws IOException {
    pom("<parent>" + MadeUpBuild.tags("y:all:1") + "</parent>");

    assertThatThrownBy(build::jars)
        .hasMessageStartingWith("hw/pom.xml: cannot get the POM y:all:1: no repository has it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aPomMayBeSavedInAnyWay(Charset charset) throws IOException {
    String pom =
        MadeUpBuild.pom("y:hw:1", "<name>Übung</name>" + MadeUpBuild.dependencies("x:c:1"));
    build.write(
        "hw/pom.xml", ("\r\n<?xml version='1.0' encoding='UTF-8'?>\r\n" + pom).getBytes(charset));

    assertThat(build.jars()).containsExactly("c-1.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<project>", "<project><a></b></project>", "hello"})
  void aBrokenPomIsNamed(String text) throws IOException {
    build.write("hw/pom.xml", text);

    assertThatThrownBy(build::jars).hasMessageMatching("hw/pom.xml: .*not a valid POM.*");
  }

  @Test
  void anExternalEntityIsNotRead() throws IOException {
    Path version = build.write("version.txt", "1");
    build.write(
        "hw/pom.xml",
        "<!DOCTYPE project [<!ENTITY v SYSTEM '"
            + version.toUri()
            + "'>]>"
            + MadeUpBuild.pom("y:hw:1", MadeUpBuild.dependencies("x:c:&v;")));

    assertThatThrownBy(build::jars).isInstanceOf(BadInputException.class);
  }

  @Test
  void brokenSettingsAreNamedButNotQuoted() throws IOException {
    pom("", "x:c:1");
    build.settings("<servers><server><password>hunter2</server>");

    assertThatThrownBy(build::jars)
        .hasMessageContaining("settings.xml: line 1: these Maven settings are not valid")
        .hasMessageNotContaining("hunter2");
  }
}
