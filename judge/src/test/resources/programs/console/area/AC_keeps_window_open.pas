var r: real;
begin
  write('Radius (1-100): ');
  readln(r);
  write('Area is ', pi * r * r);
  readln
end.
