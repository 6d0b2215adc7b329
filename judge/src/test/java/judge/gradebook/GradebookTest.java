package judge.gradebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import judge.model.CourseSite;
import judge.model.DownloadKind;
import judge.model.Student;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradebookTest extends GradebookFixture {
  private static final String WORKSHEET = "Identifier,Full name,Group,Grade,Maximum Grade\n";
  private static final String CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (33)";

  @Test
  void everyOtherByteStaysInAnyEncoding() throws IOException {
    student("Jiří Šťovík", "11", "34");
    String expected =
        "\"Identifier\";Full name;Grade;Maximum Grade;Feedback comments\r\n\r\n"
            + "Participant 11; Jiří Šťovík ;{8,50};10,00;\"a \"\"b\"\";\r\nc\"\r\n"
            + "Participant 12;Bo Fenn;;10,00;=1+1";

    assertThat(check(expected))
        .isEqualTo("line 5 (Bo Fenn) matches nothing that was handed in, and is left as it is");
    check("\ufeff" + expected);
    check("sep=;\nLab 1, spring\n" + expected);
    check("\ufeff" + expected.replace(';', '\t'), UTF_16LE);
    check(expected, Charset.forName("windows-1250"));
    assertThat(remarks).contains("read as windows-1250");
  }

  @Test
  void cyrillicAndDamagedUtf8KeepTheirNames() throws IOException {
    student("Иван Примеров", "", "20");
    student("José Muñoz", "", "40");
    check("Name,Grade\nИван Примеров,{20.00}\n", Charset.forName("windows-1251"));
    String proper = new String("Name,Grade\nJosé Muñoz,{40.00}\n".getBytes(UTF_8), ISO_8859_1);
    assertThat(check(proper + "Andr\u00e9,\n", ISO_8859_1)).contains("read as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-31j", "GBK"})
  void aSecondByteThatLooksLikeASeparatorStaysInItsCharacter(String charset) throws IOException {
    student("ada", "", "20");
    student("bo", "", "40");
    String comment = "ポイントは表を見てください。倒立、弓道、竹、東京の学生です";
    check(
        "Name|Comment|Grade\nada|" + comment + "|{20.00}\nbo|億|{40.00}\n",
        Charset.forName(charset));
  }

  @Test
  void studentsCalledMaxOrSumAreStudents() throws IOException {
    student("Max Orr", "", "20");
    student("Sum Fenn", "", "40");
    assertThat(check("First name,Last name,Lab (max 8)\nMax,Orr,{4.00}\nSum,Fenn,{8.00}\n"))
        .isEmpty();
    student("max", "", "10");
    check("Name,Lab (max 8)\nMax,{2.00}\n");
    assertThat(check("Name,Lab\nMax,8\nSum Fenn,{8.00}\n"))
        .contains("(Max) is taken for the maximum");
  }

  @Test
  void onlyGradesShowTheDecimalMark() throws IOException {
    student("Ada Quill", "", "20");
    check("Name,Groups,Lab (max 8)\nAda Quill,\"1,2\",{4.00}\n");
    check("Name;Section;Lab (max 8)\nAda Quill;1.2;{4,00}\n");
    column = "Lab 2";
    check("Name;Lab 1;Lab 2\nAda Quill;7.5;{20.00}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"85%", "B+", "7/10", "-1", "passed"})
  void anyGradeStaysWhereThereIsNothingToJudge(String grade) throws IOException {
    student("Ada Quill", "", "20");
    roster = "Name\nAda Quill\nBo Fenn\n";
    assertThat(check("Name,Lab (max 8)\nAda Quill,{4.00}\nBo Fenn," + grade))
        .contains("it has the grade " + grade);
  }

  @Test
  void aFirstColumnOfTutorialsHoldsNoParticipants() throws IOException {
    student("Ada Quill", "11", "20");
    student("Bo Fenn", "12", "40");
    check(
        "Tutorial,Name,Email,Grade,Max,Status\nFriday 1,Ada Quill,,{4.00},8,ok\nFriday 2,Bo Fenn,,{8.00},8,ok\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Tutorial,Name,Grade,Max\nFriday1,Ada Quill,{4.00},8\nFriday2,Bo Fenn,{8.00},8",
        "ID,Name,Grade,Out of\nStudent1,Ada Quill,{4.00},8\nStudent2,Bo Fenn,{8.00},8",
        "Tutorial,Name,Grade,Year,Campus\nDay 1,Ada Quill,{20.00},1,North\nDay 2,Bo Fenn,{40.00},1,North"
      })
  void aTeachersHeadingsShowThatItIsNoWorksheet(String file) throws IOException {
    student("Ada Quill", "11", "20");
    student("Bo Fenn", "12", "40");
    check(file);
  }

  @ParameterizedTest
  @CsvSource({
    "Lab (max 8), 4.00",
    "Lab (max. 8 Punkte), 4.00",
    "Lab out of 8, 4.00",
    "Lab /8, 4.00",
    "Lab /8 - due May, 4.00",
    "Lab (8 points possible), 4.00",
    "Lab out of 8 total, 4.00",
    "Lab (8 marks), 4.00",
    "Lab (max score: 8), 4.00",
    "Lab (8 pts), 4.00",
    "Lab [Points: 8], 4.00",
    "Lab [Total Pts: 8 Score], 4.00",
    "Assignment: Lab (max 8) (Real), 4.00",
    "Max 3 numbers (max 8), 4.00",
    "Lab (max 1 000), 500.00",
    "Lab [due: 3 May], 20.00",
    "Lab (max 2 attempts), 20.00",
    "Lab 1 / 2025, 20.00",
    "Assignment: Max 3 numbers (Real), 20.00"
  })
  void onlyAMaximumInAHeadingScalesTheGrade(String heading, String grade) throws IOException {
    student("Ada Quill", "", "20");
    String notices = check("Name," + heading + "\nAda Quill,{" + grade + "}\n");
    assertThat(notices.contains("states no maximum")).isEqualTo(grade.equals("20.00"));
  }

  @Test
  void sidIsAName() throws IOException {
    Roster read = Roster.read(Files.writeString(folder.resolve("roster.csv"), "Cy\nSid\nBo\n"));
    assertThat(read.check(DownloadKind.PLAIN, List.of(new Student("Bo", "", List.of()))).absent())
        .extracting(Student::name)
        .containsExactly("Cy", "Sid");
  }

  @Test
  void whatASpreadsheetAddsIsNoStudent() throws IOException {
    student("417", "", "20");
    assertThat(check("ID,Lab\nPoints possible,8\n417.0,{4.00}\nAverage,3\n")).isEmpty();
    assertThat(remarks).contains("(Average) is taken for a summary");
  }

  @Test
  void aTranslatedWorksheet() throws IOException {
    student("Ada Quill", "11", "40");
    check(
        "ID,Vollständiger Name,Bewertung,Bestwertung\nTeilnehmer/in11,Ada Quill,{\"7,50\"},\"7,50\"\n");
  }

  @Test
  void aTeamsIdIsNotAParticipants() throws IOException {
    student("Team A", "52", "20");
    student("Team B", "53", "40");
    String notices =
        check(
            WORKSHEET
                + "Participant 1,Ada Quill,Team A,{5.00},10\nParticipant 2,Bo Fenn,Team A,{5.00},10\n"
                + "Participant 52,Cy Marl,Team C,,10\nParticipant 53,Di Orr,,,10\n");
    assertThat(notices).contains("no row matches Team B (53)");
  }

  @Test
  void namesakesAreToldApartByIdOrNotAtAll() throws IOException {
    student("Ada Quill", "11", "20");
    student("Participant", "13", "40");
    check(
        WORKSHEET
            + "Participant 12,Ada Quill,,,10\nParticipant 11,Ada Quill,,{5.00},10\nParticipant 13,,,{10.00},10");
    check(WORKSHEET + "Participant 12,Ada Quill,,,10\n");
    assertThat(check("Name,Grade\nAda Quill,\nAda Quill,\n"))
        .contains("cannot be told from a namesake");
  }

  @Test
  void aSchoolsNumberIsNotTheSites() throws IOException {
    student("Ada Quill", "11", "20");
    String notices =
        check(
            "First name,Last name,ID number,Assignment: Lab (Real),Course total (Real)\n"
                + "Ada,Fenn,11,,-\nAda,Quill,99,{20.00},-\n");
    assertThat(notices).contains("states no maximum");
  }

  @Test
  void canvas() throws IOException {
    download = DownloadKind.of(CourseSite.CANVAS);
    student("quillada", "58", "30");
    student("teamrocket", "59", "40");
    student("marlcy", "60", "40");
    String file =
        CANVAS
            + ",Lab 2 (34),Current Score\n,,,,,Manual Posting,,\n    Points Possible,,,,,\"1,000.00\",5,(read only)\n"
            + "\"Quill, Ada\",58,059,aq,A,{750.00},1.00,\n\"Fenn, Bo\",59,058,bf,A,{1000.00},,\n"
            + "\"Marl, Cy\",60,1,cm,A,EX,,\n";

    assertThatThrownBy(() -> check(file))
        .hasMessageEndingWith("--column among \"Lab 1 (33)\", \"Lab 2 (34)\"");
    column = "lab 1";
    assertThat(check(file)).isEqualTo("line 6 (Marl, Cy) is left as it is: the student is excused");
    column = "ID";
    assertThatThrownBy(() -> check(file)).hasMessageContaining("tells who a student is");
  }

  @Test
  void blackboard() throws IOException {
    download = DownloadKind.of(CourseSite.BLACKBOARD);
    student("aquill", "aquill", "13.33");
    String file =
        "\"Last Name\",\"First Name\",\"Username\",\"Total [Total Pts: up to 20 Score] |1\","
            + "\"Lab 1 [Total Pts: 20 Score] |48\"\n\"Quill\",\"Ada\",\"AQuill\",\"\",{\"6.67\"}\n";
    assertThat(check(file)).isEmpty();
  }

  @Test
  void theRosterJoinsBrightspacesNamesToItsKeysAndAddsZeros() throws IOException {
    download = DownloadKind.of(CourseSite.BRIGHTSPACE);
    student("Ada Quill", "417", "20");
    String header =
        "OrgDefinedId,Lab 1 Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\n";
    check(header + "#00417,,#\n#00900,,#\n");
    roster = "Surname;Given name;Student ID\nQuill;Ada;900\nFenn;Bo;417\nMarl;Cy;5\n";
    assertThat(check(header + "#00417,{0.00},#\n#00900,{5.00},#\n#5,7,#\n"))
        .contains("it has the grade 7");
  }

  @Test
  void aJudgeErrorIsNeverAZero() throws IOException {
    student("Ada Quill", "11", "");
    assertThat(check(WORKSHEET + "Participant 11,Ada Quill,,,10\n")).contains("could not grade");
  }

  @Test
  void aShortRowIsLengthened() throws IOException {
    student("Ada Quill", "", "20");
    check("Name,Section,Lab (max 8)\nQuill Ada{,,4.00}\n");
  }

  static Stream<Arguments> unclearFiles() {
    return Stream.of(
        arguments("", "it is empty"),
        arguments("PK\3\4", "not a CSV file"),
        arguments("a,b\n1,2\n", "no column is headed"),
        arguments("Name,Grade\n", "no students"),
        arguments("Name,Email\nAda,a@b\n", "no column for a grade"),
        arguments("Name,Grade\n\"Ada,\n", "never closed"),
        arguments("Name,Grade\nQuill, Ada,3\n", "book.csv:2: this row has more cells"),
        arguments("Name,Grade,Max\nAda,,1.000\n", "thousands"),
        arguments("Name,Quiz (10),Lab\nAda,,\n", "several assignments"),
        arguments("Name,Lab (max 8),Points\nAda,,\n", "several assignments"),
        arguments(
            "Etu,Suku,Posti,Lab (Osuus),Aika\nAda,Quill,a@b,50.00 %,1741100000", "not hold points"),
        arguments("Name,Quiz,Final score\nAda,,\n", "several assignments"),
        arguments("Username,Lab [Total Pts: 10 Percentage] |4\nada,\n", "does not hold points"),
        arguments(
            "Tunniste,Nimi,Tila,Arvosana,Asteikko,Saa muuttaa\nOsallistuja4,Ada,-,,\"a\nb\",Kyllä",
            "on a scale"),
        arguments(WORKSHEET + "Participant 1,A,,,0\n", "above zero"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unclearFiles")
  void whatIsUnclearIsRefused(String file, String cause) {
    assertThatThrownBy(() -> check(file)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Zoë Ångström\nBo Fenn",
        "Ångström, Zoë\nBo Fenn\n",
        "\ufeffName\nÅngström, Zoë\nBo Fenn\nBo Fenn\n",
        "Class 3B\n\nVorname;Name\nZoë;Ångström\nBo;Fenn\n;\n",
        "1\tZoë Ångström\n2\tBo Fenn\n",
        "email,student\nZoe_Angstrom@example.edu,Z. A.\nbo@example.edu,Bo Fenn\n"
      })
  void rostersOfAnyShapeFindTheAbsent(String file) throws IOException {
    List<Student> present = List.of(new Student("zoe_angstrom", "", List.of()));
    Roster read = Roster.read(Files.writeString(folder.resolve("roster.csv"), file));

    assertThat(read.check(DownloadKind.PLAIN, present).absent())
        .extracting(Student::name)
        .containsExactly("Bo Fenn");
  }
}
