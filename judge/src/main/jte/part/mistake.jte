@import gg.jte.Content
@import judge.files.PlainText
@import judge.report.page.NumberedLines
@import judge.report.page.SharedMistake
@param SharedMistake mistake
@param boolean open
@param Content names
<details class="card mistake" open="${open}">
<summary><b>${mistake.students().size()} students make this mistake</b> <span class="quiet">${mistake.problem().title()} · fails ${mistake.failures().size()} of ${PlainText.count(mistake.problem().tests().cases().size(), "test")}</span></summary>
${names}
@if(mistake.counterexample().isPresent())
<h3>The smallest failing input found</h3>
@template.part.counterexample(mistake.counterexample().get())
@else
!{var test = mistake.example();}
<h3>On ${test.name()}</h3>
<div class="compare">
@template.part.lines(NumberedLines.of("Input", mistake.input()))
@if(test.outcome().difference().isPresent())
!{var difference = test.outcome().difference().get();}
@template.part.difference(difference.firstLine(), difference.expected(), difference.found())
@endif
</div>
<p class="message">${test.message()}</p>
@endif
</details>
