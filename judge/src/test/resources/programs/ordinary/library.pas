{ As library.py. }
{$mode objfpc}{$H+}
uses cthreads, SysUtils, Classes, DateUtils;

function Works(name: string): boolean;
var
  lines: TStringList;
  day: LongInt;
begin
  lines := TStringList.Create;
  lines.Add('hello');
  lines.SaveToFile('notes');
  day := DateTimeToFileDate(EncodeDate(2020, 1, 1));
  case name of
    'copy': Result := CreateDir('a') and RenameFile('notes', 'a/b')
      and (FileSetDate('a/b', day) = 0) and (FileAge('a/b') = day);
    'temporary': begin lines.SaveToFile(GetTempFileName); Result := DirectoryExists(GetUserDir) end;
    'zones': begin Sleep(10); Result := YearOf(Now) > 2000 end;
    'shell': Result := ExecuteProcess('/bin/sh', ['-c', 'exit 7']) = 7;
  else Result := false
  end
end;

var
  name: string;
begin
  readln(name);
  if Works(name) then writeln(42)
end.
