@import judge.files.PlainText
@import judge.report.page.NumberedLines
@import judge.report.page.IndexPage
@param IndexPage page
!{var shared = page.sharedMistakes();}
<section id="mistakes">
<h2>Shared mistakes</h2>
<p class="quiet">${shared.isEmpty() ? "No two programs" : "Programs that"} fail the same tests with the same verdicts and outputs.</p>
!{int rank = 0;}
@for(var mistake : shared)
<details class="card mistake" open="${rank++ < 3}">
<summary><b>${mistake.students().size()} students make this mistake</b> <span class="quiet">${mistake.problem().title()} · fails ${mistake.failures().size()} of ${PlainText.count(mistake.problem().tests().cases().size(), "test")}</span></summary>
@template.index.names(page, mistake.students(), mistake.problem())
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
@endfor
@for(var problem : page.graded().problems())
!{var alone = page.aloneInMistake(problem);}
@if(!alone.isEmpty())
<details class="card mistake">
<summary><b>${PlainText.count(alone.size(), "student")} with a mistake of their own</b> <span class="quiet">${problem.title()}</span></summary>
@template.index.names(page, alone, problem)
</details>
@endif
@endfor
</section>
