package judge.intake;

import static judge.intake.ReadDownload.program;
import static judge.intake.ReadDownload.zipped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import judge.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each person is one student, and no two are. */
class StudentIdentityTest {
  private static final String CUTS = program("Cuts");
  private static final String STALE = program("Cuts", "/* STALE */");
  private static final String BINPACK = program("Binpack");
  private static final String MAIN = program("Main");

  @Test
  void aCanvasQuizHasAFileForEachQuestion() {
    assertThat(
            zipped(
                    "quill_ada581_question_71_9001_Main.java", CUTS,
                    "quill_ada581_question_72_9002_Main.java", BINPACK,
                    "fenn_bo582_question_71_9003_Cuts.java", CUTS)
                .students())
        .containsExactly(
            "fenn_bo#582 cuts=Cuts.java", "quill_ada#581 binpack=Main.java cuts=Main.java");
  }

  @ParameterizedTest
  @CsvSource({
    "owls_2_581_90017_Cuts.java, owls_2#581",
    "owls_2_LATE_581_90017_Cuts.java, owls_2#581",
    "group_2025_581_90017_Cuts.java, group_2025#581",
    "quillada_581_90017_2_Cuts.java, quillada#581",
    "quillada_581_90017_20250304_Cuts.java, quillada#581"
  })
  void numbersBesideCanvasIdsAreNoIds(String file, String student) {
    assertThat(zipped(file, CUTS).students().get(0)).startsWith(student + " cuts=");
    assertThat(zipped(file, CUTS, "zed_590_90020_Cuts.java", CUTS).students().get(0))
        .startsWith(student + " cuts=");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2025-03-09 2126|2025-03-10 0905",
        "2025-03-09|2025-03-10",
        "2025-03-09T21_26_05|2025-03-09T21_26_40",
        "28 févr. 2025 21h26|2 avr. 2025 9h05",
        "30 de enero de 2025 1105 a. m.|30 de enero de 2025 105 p. m.",
        "31 dez. 2024 2126|1 fev. 2025 905",
        "9. März 2025 2126|1. Mai 2025 0905",
        "9 mrt 2025 2126|1 mei 2025 905",
        "09.03.2025 2126|01.04.2025 0905",
        "3-19-2025 926 PM|4-1-2025 926 AM",
        "2025年3月9日 上午1105|2025年3月9日 下午105"
      })
  void brightspaceDatesInAnyLanguage(String earlier, String later) {
    String ada = "304-88 - Ada Quill - ";
    ReadDownload read =
        zipped(ada + earlier + "/Cuts.java", STALE, ada + later + "/Cuts.java", CUTS);
    assertThat(read.students()).containsExactly("Ada Quill#304 cuts=Cuts.java");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void datesThatCanBeReadTwoWaysPickNoAttempt() {
    String ada = "304-88 - Ada Quill - ";
    ReadDownload read =
        zipped(ada + "3-4-2025 926/Cuts.java", STALE, ada + "4-3-2025 926/Cuts.java", CUTS);
    assertThat(read.students()).containsExactly("Ada Quill#304");
    assertThat(read.remarks()).contains("order of these attempts is unclear");
  }

  @Test
  void aBrightspaceGroupIsOneWhoeverHandsIn() {
    assertThat(
            zipped(
                    "7-88 - Owls - Bo Fenn - Mar 4, 2025 926 AM/Cuts.java", STALE,
                    "7-88 - Owls - Ada Quill - Mar 5, 2025 926 AM/Cuts.java", CUTS,
                    "8-88 - Team 2025 - Cy Marl - Mar 5, 2025 926 AM - Cuts.java", CUTS)
                .students())
        .containsExactly("Owls#7 cuts=Cuts.java", "Team 2025#8 cuts=Cuts.java");
  }

  @ParameterizedTest
  @CsvSource({
    "Ada Quill_11_assignsubmission_file/, quill ada, Ada Quill#11",
    "Ada Quill_11_assignsubmission_file/, Ada Quill (late), Ada Quill#11",
    "all/Ada Quill_11_assignsubmission_file/, Ada Quill, Ada Quill#11",
    "quillada_58_90%d_, Ada Quill, quillada#58",
    "Lab_aq_attempt_2025-03-04-09-00-00_, aq, aq#aq",
    "304-88 - Ada Quill - 2025-03-04 0900/, 304, Ada Quill#304"
  })
  void workAddedByHandIsItsStudentsLatest(String prefix, String folder, String student) {
    ReadDownload read =
        zipped(
            prefix.formatted(1) + "Cuts.java",
            STALE,
            prefix.formatted(2) + "Binpack.java",
            BINPACK,
            folder + "/Cuts.java",
            CUTS);
    assertThat(read.students()).containsExactly(student + " binpack=Binpack.java cuts=Cuts.java");
    assertThat(read.warnings()).contains("taken as the latest work of");
  }

  @Test
  void workAddedForOneOfTwoNamesakesStaysApart() {
    ReadDownload read =
        zipped(
            "Ada Quill_11_assignsubmission_file/Cuts.java", CUTS,
            "Ada Quill_12_assignsubmission_file/Cuts.java", CUTS,
            "Ada Quill/Binpack.java", BINPACK);
    assertThat(read.students()).hasSize(3);
    assertThat(read.warnings()).contains("several students have this name");
  }

  @Test
  void aNameMayBeginWithADotAndListsNeedNoAttention() {
    ReadDownload read =
        zipped(". Orr_14_assignsubmission_file/Cuts.java", CUTS, "CS1 week 3.csv", "");
    assertThat(read.students()).containsExactly(". Orr#14 cuts=Cuts.java");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aProblemThatIsNotBeingGradedIsNoStudent() {
    ReadDownload folders =
        zipped(
            "cuts/ada.java",
            MAIN,
            "cuts/bo.java",
            MAIN,
            "maze/Ada.java",
            MAIN,
            "maze/cy.java",
            MAIN);
    assertThat(folders.students()).containsExactly("ada cuts=ada.java", "bo cuts=bo.java", "cy");
    assertThat(folders.warnings()).contains("maze: not graded");
    assertThat(
            zipped(
                    "ada_cuts.java",
                    CUTS,
                    "bo_cuts.java",
                    CUTS,
                    "ada_maze.pdf",
                    "",
                    "bo_maze.pdf",
                    "")
                .students())
        .containsExactly("ada cuts=ada_cuts.java", "bo cuts=bo_cuts.java");
  }

  @ParameterizedTest
  @CsvSource({
    "more/ada.java, true",
    "late/ada.java late/bo.java, true",
    "Resubmissions/ada.java Resubmissions/bo.java, true",
    "cuts late/ada.java cuts late/bo.java, true",
    "again/ada/Cuts.java again/bo/Cuts.java, true",
    "maze/ada.java maze/bo.java, false"
  })
  void aFolderBesideTheProblemsNeedsAttentionIfItMayAnswerThem(String files, boolean mayCount)
      throws IOException {
    List<Object> pairs = new ArrayList<>();
    try (Stream<Path> problems = Files.list(Cli.ROOT.resolve("problems"))) {
      for (Path problem : problems.filter(Files::isDirectory).toList()) {
        pairs.addAll(
            List.of(
                problem.getFileName() + "/ada.java",
                MAIN,
                problem.getFileName() + "/bo.java",
                MAIN));
      }
    }
    Stream.of(files.split("(?<=java) ")).forEach(file -> pairs.addAll(List.of(file, MAIN)));
    ReadDownload read = zipped(pairs.toArray());
    assertThat(mayCount ? read.warnings() : read.remarks()).contains("names no problem");
  }

  @ParameterizedTest
  @CsvSource({"CS1-Cuts-71, CS1-Binpack-72", "CS1-Lab 1-71, CS1-Lab 2-72"})
  void moodleDownloadsOfTwoAssignmentsAreNoSections(String one, String other) {
    ReadDownload read =
        zipped(
            one + "/Ada Quill_1_assignsubmission_file/Cuts.java", CUTS,
            one + "/Bo Fenn_2_assignsubmission_file/Cuts.java", CUTS,
            other + "/Ada Quill_7_assignsubmission_file/Binpack.java", BINPACK,
            other + "/Bo Fenn_8_assignsubmission_file/Binpack.java", BINPACK);
    assertThat(read.layout()).isEqualTo("Moodle, for each problem");
    assertThat(read.students())
        .hasSize(2)
        .allMatch(it -> it.endsWith("binpack=Binpack.java cuts=Cuts.java"));
  }

  @ParameterizedTest
  @CsvSource({
    "304-88 - Ada Quill - 2025-03-01 0900/, 304-89 - Ada Quill - 2025-03-09 0900/",
    "Lab 1_aq_attempt_2025-03-01-09-00-00_, Lab 2_aq_attempt_2025-03-09-09-00-00_"
  })
  void workForALaterAssignmentIsNoLaterAttempt(String one, String other) {
    ReadDownload apart =
        zipped("one/" + one + "Cuts.java", CUTS, "other/" + other + "Binpack.java", BINPACK);
    assertThat(apart.layout()).endsWith("for each problem");
    assertThat(apart.warnings()).doesNotContain("attempt");
    assertThat(apart.students())
        .singleElement()
        .asString()
        .endsWith("binpack=Binpack.java cuts=Cuts.java");

    ReadDownload mixed = zipped(one + "Cuts.java", CUTS, other + "Binpack.java", BINPACK);
    assertThat(mixed.warnings()).contains("work for several assignments");
  }

  @Test
  void anAddressTellsNamesakesApartWhereThereIsNoId() {
    String metadata =
        "submission_1:\n  :submitters:\n  - {name: Ada Quill, email: %s@example.edu}\n";
    ReadDownload read =
        zipped(
            "cuts/submission_metadata.yml",
            metadata.formatted("aq"),
            "cuts/submission_1/Main.java",
            MAIN,
            "binpack/submission_metadata.yml",
            metadata.formatted("aq2"),
            "binpack/submission_1/Main.java",
            MAIN);
    assertThat(read.students()).hasSize(2);
    assertThat(read.warnings()).contains("add up these rows yourself");
  }

  @Test
  void namesakesInTwoSectionsStayApartAndArePointedOut() {
    ReadDownload read =
        zipped(
            "Monday/Ada Quill_1_assignsubmission_file/Cuts.java", CUTS,
            "Monday/Bo Fenn_2_assignsubmission_file/Cuts.java", CUTS,
            "Friday/Ada Quill_3_assignsubmission_file/Cuts.java", CUTS);
    assertThat(read.students()).hasSize(3);
    assertThat(read.warnings()).contains("Ada Quill: this name has another id");
  }

  @Test
  void brightspaceAttemptsAreOrderedAcrossDownloads() {
    String ada = "/304-88 - Ada Quill - Mar ";
    assertThat(
            zipped(
                    "first" + ada + "1, 2025 926 PM/Cuts.java", STALE,
                    "first" + ada + "2, 2025 926 PM/Cuts.java", STALE,
                    "second" + ada + "9, 2025 926 PM/Cuts.java", CUTS)
                .students())
        .containsExactly("Ada Quill#304 cuts=Cuts.java");
  }

  @Test
  void aSpaceSetsAProblemApartWhereMostNamesHaveOne() {
    assertThat(zipped("Ada Quill cuts.java", MAIN, "Ada Quill binpack.java", MAIN).students())
        .containsExactly("Ada Quill binpack=Ada Quill binpack.java cuts=Ada Quill cuts.java");
    assertThat(zipped("Ada Cuts/Cuts.java", CUTS, "Bo Fenn/Cuts.java", CUTS).students())
        .containsExactly("Ada Cuts cuts=Cuts.java", "Bo Fenn cuts=Cuts.java");
  }

  @Test
  void aSpaceSetsAProblemApartWhereOneNameComesWithTwo() {
    ReadDownload read =
        zipped(
            "Ada cuts.java", MAIN,
            "Ada binpack.java", MAIN,
            "bo/Cuts.java", CUTS,
            "cy/Cuts.java", CUTS);
    assertThat(read.students())
        .hasSize(3)
        .contains("Ada binpack=Ada binpack.java cuts=Ada cuts.java");
  }

  @Test
  void namesakesInADownloadForEachProblemArePointedOut() {
    ReadDownload read =
        zipped(
            "cuts/Ada Quill_1_assignsubmission_file/Main.java", MAIN,
            "cuts/Ada Quill_2_assignsubmission_file/Main.java", MAIN,
            "binpack/Ada Quill_7_assignsubmission_file/Main.java", MAIN);
    assertThat(read.students()).hasSize(3);
    assertThat(read.warnings()).contains("add up these rows yourself");
  }
}
