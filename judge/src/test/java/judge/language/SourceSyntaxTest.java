package judge.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import judge.language.supported.Languages;
import judge.language.syntax.Outline;
import judge.language.syntax.ParsedSource;
import judge.language.syntax.SourceSyntax;
import judge.model.NamedFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each language's comments, entry points and imports. In the tables, ~ is a line break. */
class SourceSyntaxTest {
  private static SourceSyntax syntaxOf(String name) {
    return Languages.reading(new NamedFile(name, Path.of("unread"))).orElseThrow().syntax();
  }

  private static ParsedSource parse(String name, String text) {
    return new ParsedSource(
        new NamedFile(name, Path.of("unread")), text.replace('~', '\n'), syntaxOf(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          A.java | a // x~b /* x~x */ c "x\\"x" d 'x' e
          A.java | a \"""~x"x~\""" b c d e
          a.c    | a "unclosed x~b /* " */ c '\\'' d e
          a.py   | a # x~b '''x~'x''' c "x#" d 'x' e
          a.pas  | a { x } b (* x *) c // x~d 'x\\' e
          """)
  void commentsAndLiteralsAreNoCode(String name, String text) {
    assertThat(SourceSyntax.words(parse(name, text).code()))
        .containsExactly("a", "b", "c", "d", "e");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.java | class A { void main (String[] a) {} }               | 1
          A.java | class A { void main() {} } class B { void main() {} } | 2
          A.java | class A { /* void main() */ int main; }              | 0
          a.cpp  | int main () {}                                       | 1
          a.H    | int main() {}                                        | 0
          a.c    | int domain() {}                                      | 0
          a.py   | print(1)                                             | 1
          a.py   | ~# nothing yet                                       | 0
          a.pas  | begin end.                                           | 1
          a.pas  | { mine } UNIT a; end.                                | 0
          a.inc  | const n = 1;                                         | 0
          """)
  void entryPointsAreCounted(String name, String text, int mains) {
    assertThat(parse(name, text).outline().mains()).isEqualTo(mains);
  }

  @Test
  void javaDeclaresAPackageAndTypes() {
    assertThat(
            parse("A.java", "// hello~package hw.one; class A { enum In {} } record B() {}")
                .outline())
        .isEqualTo(new Outline(0, "hw.one", List.of("A", "B"), Set.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.java | class A { Table t; }              | x/T.java          | class Table {} | true
          A.java | class A { /* Table */ }           | T.java            | class Table {} | false
          a.c    | ~#include "lib/t.h"               | lib/T.h           | int f();       | true
          a.c    | ~#include "t.h"                   | t.cpp             | int f() {}     | true
          a.c    | int main() {}                     | t.c               | int f() {}     | true
          a.c    | int g() {}                        | t.c               | int f() {}     | false
          a.py   | from table import f               | table/__init__.py | f = 1          | true
          a.py   | from math import table            | table.py          | f = 1          | false
          a.py   | table = 1                         | table.py          | f = 1          | false
          a.pas  | uses Crt, Table; begin end.       | TABLE.PAS         | unit Table;    | true
          a.pas  | {$I Table.inc} begin end.         | table.inc         | const n = 1;   | true
          """)
  void aSourceAsksForAnotherByName(
      String name, String text, String otherName, String otherText, boolean asks) {
    ParsedSource user = parse(name, text);
    ParsedSource other = parse(otherName, otherText);
    SourceSyntax syntax = syntaxOf(name);

    assertThat(syntaxOf(otherName)).isSameAs(syntax);
    assertThat(
            syntax
                .mentionedNames(user, List.of(user, other))
                .anyMatch(syntax.offeredNames(other)::contains))
        .isEqualTo(asks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.java | import org.junit.Test;~class A {}                           | true
          A.java | import org.junit.Test;~class A { void main() {} }           | false
          A.java | import static org.testng.A.*;~class A { @Test void main() {} } | true
          a.py   | import unittest~def test_it(): pass                         | true
          a.py   | import pytest~print(1)                                      | false
          """)
  void aStudentsOwnUnitTestIsTold(String name, String text, boolean isTest) {
    assertThat(syntaxOf(name).isUnitTest(parse(name, text))).isEqualTo(isTest);
  }
}
