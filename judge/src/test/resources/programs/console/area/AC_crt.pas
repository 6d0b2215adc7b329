uses crt;
var r: real;
begin
  clrscr;
  write('Radius (1-100): ');
  readln(r);
  writeln('Area is ', pi * r * r:0:2);
  readkey
end.
