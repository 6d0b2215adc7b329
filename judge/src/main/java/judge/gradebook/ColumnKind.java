package judge.gradebook;

/** What a column holds, by its heading in English or in a course site's common translations. */
enum ColumnKind {
  FULL_NAME(
      "name fullname student studentname students names sortablename displayname pupil learner"
          + " participant naam volledigenaam vollstandigername nomcomplet nombrecompleto"
          + " nomecompleto celejmeno celemeno imieinazwisko teljesnev nev"),
  FIRST_NAME(
      "firstname givenname first forename vorname prenom nombre nome voornaam jmeno"
          + " krestnijmeno meno krstnemeno imie keresztnev"),
  LAST_NAME(
      "lastname surname familyname last nachname nom nomdefamille apellido apellidos"
          + " cognome sobrenome achternaam prijmeni priezvisko nazwisko vezeteknev"),
  /** May hold the course site's own number for a student. */
  ID(
      "id identifier userid studentid canvasid participantid identifiant identificador"
          + " identifikator identyfikator identificatie identificativo"),
  /** Holds the school's number, which has nothing to do with the course site's. */
  SCHOOL_ID(
      "idnumber sid sisuserid sisid orgdefinedid studentnumber studentno matrikelnummer"
          + " idnummer integrationid"),
  LOGIN(
      "username user login loginid sisloginid netid email emailaddress mail emailadresse"
          + " adressedecourriel courriel correo direcciondecorreo emailovaadresa benutzername"
          + " anmeldename github githubusername githublogin rosteridentifier"),
  GROUP("group groups team groupname teamname gruppe groupe grupo groep skupina grupa"),
  GRADE(
      "grade score points mark total bewertung note calificacion cijfer valutazione nota"
          + " znamka ocena ocenka punkte"),
  MAXIMUM(
      "maximumgrade maxgrade maximum max maxpoints maxscore maximumpoints pointspossible"
          + " outof bestwertung notemaximale calificacionmaxima maximumcijfer"),
  /** Known to be no assignment. */
  OTHER(
      "section sections status institution department class rootaccount lastaccess availability"
          + " childcourseid endoflineindicator lastdownloadedfromthiscourse feedback comment comments"
          + " feedbackcomments notes gradingnotes notesformat feedbacktolearner feedbackformat"
          + " gradecanbechanged lastmodifiedsubmission lastmodifiedgrade onlinetext marker scale"),
  UNKNOWN("");

  private final String spellings;

  ColumnKind(String spellings) {
    this.spellings = " " + spellings + " ";
  }

  static ColumnKind of(String text) {
    String spelling = " " + String.join("", PersonNames.words(text)) + " ";
    for (ColumnKind kind : values()) {
      if (kind.spellings.contains(spelling)) {
        return kind;
      }
    }
    return UNKNOWN;
  }

  /** How many of a row's cells are headings that tell who a student is. */
  static long countKnown(CsvRow row) {
    return row.values().stream().filter(value -> of(value).identifies()).count();
  }

  boolean identifies() {
    return compareTo(LOGIN) <= 0;
  }
}
