@import judge.course.standing.Standing
@import judge.model.Assignment
@import judge.model.Problem
@import judge.server.http.Links
@import judge.server.http.Visit
@param Visit visit
@param Standing standing
!{var problems = standing.open(); var total = standing.total();}
@template.server.layout(visit = visit, title = "Problems", content = @`
<div id="standing" data-live class="stack">
<header class="heading">
<h1>Problems</h1>
@if(!problems.isEmpty())
<p class="total">@template.server.part.score(total, Problem.pointsOf(problems))</p>
@endif
</header>
@for(var problem : problems)
!{var tally = standing.tally(problem); var score = standing.scores().finalScore(problem);}
<section class="card answer">
<header>
<div>
<h2>@if(visit.syllabus().assignment().scoreboard() != Assignment.Scoreboard.NONE)${visit.syllabus().labelOf(problem)}. @endif<a href="${Links.problem(problem.name())}">${problem.title()}</a></h2>
<p class="quiet">@template.server.part.deadline(visit, standing, problem)</p>
</div>
<span class="standing">
@template.server.part.score(score, problem.points())
@if(tally.counted().isPresent())
<a href="${Links.submission(tally.counted().get().id())}">@template.server.part.outcome(tally.counted().get())</a>
@else
<span class="verdict SKIPPED">nothing sent</span>
@endif
</span>
</header>
@template.part.steps("As judged", score)
@if(tally.counted().isPresent())
@template.server.part.outdated(visit, tally.counted().get())
@endif
</section>
@endfor
@if(!problems.isEmpty() && (!total.steps().isEmpty() || !total.comments().isEmpty()))
<section class="card answer" aria-label="The total">
@template.part.steps("The sum of the scores", total)
</section>
@endif
@for(var opening : visit.syllabus().nextOpening(visit.times().now()).stream().toList())
<p class="banner">${problems.isEmpty() ? "The first problem opens" : "The next problem opens"} ${visit.times().deadline(opening)}.</p>
@endfor
@if(!problems.isEmpty())
<p class="quiet">For each problem your best submission counts${visit.syllabus().assignment().late().percentAfter(1).signum() > 0 ? ", after any cost of lateness" : ""}.</p>
@endif
</div>
`)
