@import judge.files.PlainText
@import judge.report.page.IndexPage
@param IndexPage page
!{var shared = page.sharedMistakes();}
<section id="mistakes">
<h2>Shared mistakes</h2>
<p class="quiet">${shared.isEmpty() ? "No two programs" : "Programs that"} fail the same tests with the same verdicts and outputs.</p>
!{int rank = 0;}
@for(var mistake : shared)
@template.part.mistake(mistake, rank++ < 3, @`@template.index.names(page, mistake.students(), mistake.problem())`)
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
