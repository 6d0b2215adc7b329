@import judge.report.page.NumberedLines
@param int firstLine
@param String answer
@param String output
@template.part.lines(NumberedLines.beside("A correct answer", firstLine, answer, output))
@template.part.lines(NumberedLines.beside("The program's output", firstLine, output, answer))
