@import judge.model.Counterexample
@import judge.report.page.NumberedLines
@param Counterexample example
<div class="compare">
@template.part.lines(NumberedLines.of("Input", example.input()))
@template.part.difference(1, example.answer(), example.output())
</div>
<p class="message">${example.message()}</p>
