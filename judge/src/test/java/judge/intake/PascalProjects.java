package judge.intake;

import static judge.intake.SeveralFilesTest.project;

import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Pascal programs that {@link SeveralFilesTest} expects to be accepted. */
final class PascalProjects {

  private PascalProjects() {}

  static Stream<Arguments> all() {
    return Stream.of(
        project(
            "a unit in another folder and letter case",
            "half.lpr",
            "uses numbers; begin writeln(N) end.",
            "units/Numbers.pas",
            "unit Numbers; interface {$I Values.def} implementation end.",
            "units/values.def",
            "const N = 42;"),
        project(
            "a program named like the library's unit",
            "half/half.pas",
            "uses math; begin writeln(max(42, 1)) end.",
            "math/math.pas",
            "begin end."),
        project(
            "names with dots and hyphens",
            "half.pas",
            "uses My.Kit; {$I my-values.inc} begin writeln(A + B) end.",
            "my.kit.pas",
            "unit My.Kit; interface const A = 40; implementation end.",
            "my-values.inc",
            "const B = 2;"),
        project(
            "an included part named for the problem",
            "main.pas",
            "{$I half.pas} begin writeln(N) end.",
            "half.pas",
            "const N = 42;"),
        project(
            "a Delphi project",
            "half.dpr",
            "{$R *.res} function F: integer; begin Result := 42 end; begin writeln(F) end."),
        project(
            "Delphi's wider integer",
            "half.dpr",
            "var n: integer; begin readln(n); n := n * 1000; writeln(n div 2000) end."),
        project("a Lazarus project", "half.lpr", "begin writeln(38 + sizeof(integer)) end."),
        project(
            "Object Pascal that does not say so",
            "half.pas",
            "begin try writeln(42) finally end end."),
        project(
            "a declared code page",
            "half.pas",
            "{$codepage utf8} var s: string; begin s := 'é'; writeln(40 + length(s)) end."));
  }
}
