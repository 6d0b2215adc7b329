package judge.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import judge.model.CourseSite;
import judge.model.DownloadKind;
import judge.model.Student;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A row with no work gets 0 only where the work cannot be somewhere else. */
class AbsencesTest extends GradebookFixture {
  private static final String CANVAS =
      "Student,ID,SIS Login ID,Section,Lab (33)\nPoints Possible,,,,8\n";

  @Test
  void canvasRowsThatTakeNoGrade() throws IOException {
    download = DownloadKind.of(CourseSite.CANVAS);
    student("quillada", "58", "20");
    String file =
        CANVAS
            + "\"Quill, Ada\",58,aq,A,{4.00}\n\"Fenn, Bo\",59,bf,A,N/A\n\"Student, Test\",60,x,A,\n";
    assertThat(check(file)).isEmpty();
    assertThat(checkWithZeros(file)).isEmpty();
    student("fennbo", "59", "20");
    assertThat(check(file)).contains("(Fenn, Bo) is left as it is: N/A");
  }

  @Test
  void aCanvasTeamsOtherMembersAreLeftAloneUntilARosterNamesThem() throws IOException {
    download = DownloadKind.of(CourseSite.CANVAS);
    student("owls", "58", "20");
    String file =
        CANVAS
            + "\"Quill, Ada\",58,aq,A,{4.00}\n\"Fenn, Bo\",59,bf,A,%s\n\"Marl, Cy\",60,cm,A,%s\n";
    assertThat(checkWithZeros(file.formatted("", ""))).contains("(Fenn, Bo)", "teams handed in");
    roster = "Name\nAda Quill\nBo Fenn\nCy Marl\n";
    check(file.formatted("", ""));
    roster = "Name,Group\nAda Quill,Owls\nBo Fenn,Owls\nCy Marl,Larks\n";
    check(file.formatted("{4.00}", "{0.00}"));
  }

  @Test
  void oneMemberMayHaveHandedInForTheGroup() throws IOException {
    student("Ada Quill", "", "20");
    String file = "Name,Group,Lab (max 8)\nAda Quill,A,{4.00}\nBo Fenn,A,%s\nCy Marl,B,{0.00}\n";
    assertThat(checkWithZeros(file.formatted(""))).contains("for the group A");
    student("Di Orr", "", "40");
    checkWithZeros(file.formatted("{0.00}") + "Di Orr,A,{8.00}\n");
  }

  @Test
  void aBrightspaceGroupsGradeGoesToThoseWhoHandedIn() throws IOException {
    download = DownloadKind.of(CourseSite.BRIGHTSPACE);
    student(Student.team("Owls", "7", List.of("Ada Quill", "Bo Fenn")), "20");
    checkWithZeros("Name,Lab (max 8)\nAda Quill,{4.00}\nBo Fenn,{4.00}\nCy Marl,\n");
  }

  @Test
  void workUnderALongerNameIsNoAbsence() throws IOException {
    student("Ada Mae Quill", "", "20");
    student("Bo Fenn", "", "40");
    checkWithZeros("Name,Lab (max 8)\nAda Quill,\nBo Fenn,{8.00}\nCy Quill,{0.00}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jmuller", "jmuller2", "mllerjrg", "Joerg Mueller", "JÃ¶rg MÃ¼ller"})
  void workUnderAnotherSpellingIsNoAbsence(String name) throws IOException {
    student(name, "", "20");
    student("Bo Fenn", "", "40");
    checkWithZeros("Name,Lab (max 8)\nJörg Müller,\nBo Fenn,{8.00}\nCy Müller,{0.00}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Project team", "Group no."})
  void groupsHaveOtherHeadingsToo(String heading) throws IOException {
    student("Ada Quill", "", "20");
    checkWithZeros("Name," + heading + ",Group work (max 8)\nAda Quill,A,{4.00}\nBo Fenn,A,\n");
  }

  @Test
  void anotherAddressMayBeAnotherPerson() throws IOException {
    download = DownloadKind.of(CourseSite.BLACKBOARD);
    student("Ada Quill", "aq", "20");
    student("Bo Fenn", "bf", "40");
    String file =
        "Name,Email,Lab (max 8)\nAda Quill,aq2@example.edu,%s\nBo Fenn,%s@example.edu,{8.00}\n";
    // Here no address is a username, so they tell nothing.
    check(file.formatted("{4.00}", "bo.fenn"));
    assertThat(checkWithZeros(file.formatted("", "bf"))).contains("no row matches Ada Quill (aq)");
  }

  @Test
  void anotherAssignmentsWorksheetGetsNoZeros() throws IOException {
    student("Ada Quill", "11", "20");
    checkWithZeros("Identifier,Full name,Grade,Maximum Grade\nParticipant 90,Ada Quill,,8\n");
  }

  @Test
  void anotherUsernameIsAnotherPerson() throws IOException {
    download = DownloadKind.of(CourseSite.BLACKBOARD);
    student("Ada Quill", "aq", "20");
    String file = "Last Name,First Name,Username,Lab [Total Pts: 8 Score] |2\nQuill,Ada,aq2,\n";
    check(file);
    roster = "Name,Username\nAda Quill,aq\n";
    check(file);
  }

  @Test
  void anotherStudentNumberIsAnotherPerson() throws IOException {
    download = DownloadKind.of(CourseSite.GRADESCOPE);
    student("Ada Quill", "7001", "20");
    student("Bo Fenn", "7002", "40");
    check("Name,SID,Lab (max 8)\nAda Quill,7009,\nBo Fenn,7002,{8.00}\n");
    check("Name,ID,Lab (max 8)\nAda Quill,1,{4.00}\nBo Fenn,2,{8.00}\n");
  }

  @Test
  void workJoinedByNameGoesToNeitherOfTwoNamesakes() throws IOException {
    download = new DownloadKind(Optional.of(CourseSite.MOODLE), true);
    student(new Student("Ada Quill", "11", List.of()).withOtherIds(List.of("25")), "20");
    String header = "Identifier,Full name,Grade,Maximum Grade\n";
    check(header + "Participant 25,Ada Quill,{4.00},8\n");
    assertThat(
            checkWithZeros(header + "Participant 11,Ada Quill,,8\nParticipant 12,Ada Quill,,8\n"))
        .contains("cannot be told from a namesake");
  }
}
