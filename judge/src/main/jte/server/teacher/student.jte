@import judge.course.standing.Standing
@import judge.model.Problem
@import judge.model.StudentResult
@import judge.server.http.Links
@import judge.server.http.Visit
@import judge.server.student.SubmissionList
@param Visit visit
@param Standing standing
@param SubmissionList list
!{var problems = visit.syllabus().plainProblems(); var account = standing.account();}
@template.server.layout(visit = visit, title = account.name(), content = @`
<div id="student" data-live class="stack">
<header class="heading">
<div><h1><bdi>${account.name()}</bdi></h1><p class="quiet">${String.join(" · ", account.student().otherKeys())}</p></div>
<p class="total">@template.server.part.score(standing.total(), Problem.pointsOf(standing.open()))</p>
</header>
@for(var problem : problems)
!{var score = standing.scores().finalScore(problem);}
<section class="card answer">
<header>
<div><h2>${problem.title()}</h2><p class="quiet">@template.server.part.deadline(visit, standing, problem)</p></div>
<span class="standing">
@template.server.part.score(score, problem.points())
@for(var work : standing.tally(problem).counted().stream().toList())
<a href="${Links.submission(work.id())}">#${work.id()} @template.server.part.outcome(work)</a>
@endfor
</span>
</header>
@template.part.steps("As judged", score)
@template.server.teacher.decision(account, problem.name(), standing.rules().terms().decision(problem))
</section>
@endfor
<section class="card answer">
<h2>The whole assignment</h2>
@template.part.steps("The sum of the scores", standing.total())
@template.server.teacher.decision(account, StudentResult.TOTAL, standing.rules().terms().wholeDecision())
</section>
<h2>Submissions</h2>
@template.server.part.works(visit, list.works(), false, list.older())
</div>
`)
