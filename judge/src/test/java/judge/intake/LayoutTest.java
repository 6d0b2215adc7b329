package judge.intake;

import static judge.intake.ReadDownload.program;
import static judge.intake.ReadDownload.zipped;
import static judge.testing.Archives.tarGz;
import static judge.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  private static final String CUTS = program("Cuts");
  private static final String STALE = program("Cuts", "/* STALE */");
  private static final String MAIN = program("Main");

  @Test
  void moodle() {
    ReadDownload read =
        zipped(
            "Ada Quill_11_assignsubmission_file/src/Cuts.java", CUTS,
            "Bo Fenn_12_assignsubmission_file_/Cuts.java", CUTS,
            "Cy Marl_13_assignsubmission_file_my_cuts.java", MAIN,
            "Di Orr_14_assignsubmission_onlinetext/onlinetext.html", "<p>sorry</p>",
            "Default group_assignsubmission_file/Cuts.java", CUTS,
            "by mail/Cuts.java", CUTS);

    assertThat(read.layout()).isEqualTo("Moodle");
    assertThat(read.students())
        .containsExactly(
            "Ada Quill#11 cuts=Cuts.java",
            "Bo Fenn#12 cuts=Cuts.java",
            "Cy Marl#13 cuts=my_cuts.java",
            "Default group cuts=Cuts.java",
            "Di Orr#14",
            "by mail cuts=Cuts.java");
    assertThat(read.warnings()).contains("typed into the course site", "by mail: does not fit");
  }

  @Test
  void canvas() {
    ReadDownload read =
        zipped(
            "quillada_58_999_Cuts.java", STALE,
            "quillada_58_1000_Cuts-1.java", CUTS,
            "fennbo_LATE_59_7_Cuts-0f8fad5b-d9cb-469f-a165-70867728950e.java", CUTS,
            "marlcy_60_8_hw.tar-1.gz", tarGz("Cuts.java", CUTS),
            "orrdi_61_text.html", "",
            "LATE_anon_x7Yq_9_Cuts.java", CUTS);

    assertThat(read.layout()).isEqualTo("Canvas");
    assertThat(read.students())
        .containsExactly(
            "anon#x7Yq cuts=Cuts.java",
            "fennbo#59 cuts=Cuts.java",
            "marlcy#60 cuts=Cuts.java",
            "orrdi#61",
            "quillada#58 cuts=Cuts.java");
    assertThat(read.remarks()).contains("the latest, quillada_58_1000_Cuts-1.java, counts", "late");
  }

  @Test
  void blackboard() {
    String ada = "Lab_1_a_quill_attempt_2025-03-04-";
    ReadDownload read =
        zipped(
            ada + "09-00-00_Cuts.java",
            STALE,
            ada + "21-26-05_Cuts(1).java",
            CUTS,
            ada + "21-26-05.txt",
            "Name: Ada Quill (a_quill)\r\nFiles:\r\n\tOriginal filename: Cuts.java\r\n\tFilename: "
                + ada
                + "21-26-05_Cuts(1).java\r\n",
            "Lab_1_b_fenn_attempt_2025-03-04-10-00-00_Cuts.java",
            CUTS,
            "Lab_1_cmarl_attempt_2025-03-04-10-00-00.txt",
            "Name: Cy Marl (cmarl)");

    assertThat(read.students())
        .containsExactly(
            "Ada Quill#a_quill cuts=Cuts.java", "Cy Marl#cmarl", "b_fenn#b_fenn cuts=Cuts.java");
    assertThat(read.remarks()).contains("2 attempts: the latest (2025-03-04 21:26:05) counts");
    assertThat(read.warnings()).isEqualTo(": no source file was handed in");
  }

  @Test
  void brightspaceComparesDatesNotTheirSpelling() {
    ReadDownload read =
        zipped(
            "index.html", "",
            "304-88 - Ada Quill - Mar 4, 2025 1226 AM/Cuts.java", STALE,
            "304-88 - Ada Quill - Mar 4, 2025 926 AM/Cuts.java", STALE,
            "304-88 - Ada Quill - Mar 4, 2025 1201 PM/Cuts.java", CUTS,
            "305-88 - Bo Fenn-Ash - Mar 9, 2025 926 PM - Cuts.java", STALE,
            "305-88 - Bo Fenn-Ash - Apr 1, 2025 100 AM - my - cuts.java", CUTS);

    assertThat(read.students())
        .containsExactly("Ada Quill#304 cuts=Cuts.java", "Bo Fenn-Ash#305 cuts=my - cuts.java");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void anEarlierAttemptCountsOnlyWhereTheLatestIsSilent() {
    String first = "304-88 - Ada Quill - Mar 4, 2025 926 AM/";
    String second = "304-88 - Ada Quill - Mar 5, 2025 926 AM/";
    ReadDownload apart =
        zipped(first + "Cuts.java", CUTS, second + "Binpack.java", program("Binpack"));
    ReadDownload unreadable = zipped(first + "Cuts.java", CUTS, second + "all.zip", "damaged");
    ReadDownload corrected =
        zipped(
            first + "Cuts.java", program("Cuts", "new Table();"),
            first + "Table.java", "class Table { /* STALE */ }",
            second + "Table.java", "class Table {}");

    assertThat(apart.students())
        .containsExactly("Ada Quill#304 binpack=Binpack.java cuts=Cuts.java");
    assertThat(apart.warnings()).contains("from an earlier attempt");
    assertThat(unreadable.students()).containsExactly("Ada Quill#304");
    assertThat(corrected.students()).containsExactly("Ada Quill#304 cuts=Cuts.java+Table.java");
  }

  @Test
  void gradescope() {
    String metadata =
        """
        ---
        submission_9:
          :submitters:
          - :name: Ada Quill
            :sid: '00417'
            :email: ada@example.edu
          - :name: Bo Fenn
            :sid:
            :email: bo@example.edu
          :created_at: &1 2025-03-04 21:26:05.000000000 Z
          :history:
          - :submitters:
            - :name: Former Partner
            :created_at: *1
        submission_10:
          :submitters:
          - :name: Cy Marl
            :sid: 0123
        """;
    ReadDownload read =
        zipped("export/submission_metadata.yml", metadata, "export/submission_9/Cuts.java", CUTS);

    assertThat(read.students())
        .containsExactly(
            "Ada Quill#00417 cuts=Cuts.java", "Bo Fenn cuts=Cuts.java", "Cy Marl#0123");
    assertThatThrownBy(
            () -> zipped("submission_metadata.yml", "a: [", "submission_9/Cuts.java", CUTS))
        .hasMessageContaining("submission_metadata.yml:1");
  }

  @Test
  void gitHubClassroom() {
    ReadDownload named =
        zipped(
            "cuts-submissions/cuts-ada-q/Cuts.java",
            CUTS,
            "cuts-submissions/cuts-ada-r/README.md",
            "");
    ReadDownload renamed =
        zipped(
            "lab-1-ada/.git/HEAD",
            "",
            "lab-1-ada/Cuts.java",
            CUTS,
            "lab-1-al/.git/HEAD",
            "",
            "lab-1-al/Cuts.java",
            CUTS);

    assertThat(named.students()).containsExactly("ada-q cuts=Cuts.java", "ada-r");
    assertThat(renamed.students()).containsExactly("ada cuts=Cuts.java", "al cuts=Cuts.java");
  }

  @Test
  void foldersFilesAndArchivesMix() {
    ReadDownload read =
        zipped(
            "__MACOSX/period 3/._ada",
            "",
            "roster.csv",
            "",
            "period 3/ada/Cuts.java",
            CUTS,
            "period 3/Bo Fenn.java",
            CUTS,
            "period 3/cy_cuts.java",
            MAIN,
            "period 3/binpack-cy.java",
            MAIN,
            "period 3/di.tar.gz",
            tarGz("Cuts.java", CUTS),
            "period 3/ed.pdf",
            "",
            "period 3/flo/",
            "");

    assertThat(read.students())
        .containsExactly(
            "Bo Fenn cuts=Bo Fenn.java",
            "ada cuts=Cuts.java",
            "cy binpack=binpack-cy.java cuts=cy_cuts.java",
            "di cuts=Cuts.java",
            "ed",
            "flo");
    assertThat(read.remarks()).contains("roster.csv", "__MACOSX");
  }

  @Test
  void aFolderOrADownloadForEachProblem() {
    ReadDownload folders =
        zipped("cuts/ada.java", MAIN, "cuts/bo.java", MAIN, "binpack/ada/Main.java", MAIN);
    ReadDownload moodle =
        zipped(
            "cuts.zip", zip("Ada Quill_1_assignsubmission_file/Main.java", MAIN),
            "Bin Packing.zip", zip("Ada Quill_7_assignsubmission_file/Main.java", MAIN));

    assertThat(folders.students())
        .containsExactly("ada binpack=Main.java cuts=ada.java", "bo cuts=bo.java");
    assertThat(moodle.students()).containsExactly("Ada Quill#7 binpack=Main.java cuts=Main.java");
  }

  @Test
  void aDownloadForEachSection() {
    ReadDownload read =
        zipped(
            "monday.zip",
            zip("Ada Quill_1_assignsubmission_file/Cuts.java", CUTS),
            "friday/Bo Fenn_2_assignsubmission_file/Cuts.java",
            CUTS);

    assertThat(read.students())
        .containsExactly("Ada Quill#1 cuts=Cuts.java", "Bo Fenn#2 cuts=Cuts.java");
  }

  @Test
  void numbersInFileNamesDoNotMakeOneCanvasStudent() {
    assertThat(zipped("hw_1_2025_ada.java", CUTS, "hw_1_2025_bo.java", CUTS).students()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ada/Cuts.java",
        "submissions/ada/Cuts.java",
        "ada/cuts/Cuts.java",
        "ada/hw1/Cuts.java",
        "ada/project/src/main/java/Cuts.java"
      })
  void aClassOfOneKeepsItsStudentsName(String path) {
    assertThat(zipped(path, CUTS).students()).containsExactly("ada cuts=Cuts.java");
  }

  @Test
  void aClassOfOneMayHandInAnythingAndKeepsItsName() {
    assertThat(zipped("ada.zip", zip("Cuts.java", CUTS)).students())
        .containsExactly("ada cuts=Cuts.java");
    assertThat(zipped("ada/essay.pdf", "").students()).containsExactly("ada");
    assertThat(zipped("ada/cuts/Main.java", MAIN, "ada/binpack/Main.java", MAIN).students())
        .containsExactly("ada binpack=Main.java cuts=Main.java");
  }

  @Test
  void aDownloadThatNamesNobodyIsPointedOut() {
    assertThat(zipped("Cuts.java", CUTS).warnings()).contains("one student's work");
    assertThatThrownBy(() -> zipped("submissions/", "")).hasMessageContaining("no student's work");
  }
}
