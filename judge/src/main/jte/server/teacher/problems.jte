@import java.util.List
@import java.util.Map
@import judge.course.standing.Standing
@import judge.database.TaskStore
@import judge.files.PlainText
@import judge.report.Formats
@import judge.report.GroupedNotice
@import judge.server.http.Links
@import judge.server.http.Visit
@param Visit visit
@param Map<String, Standing.Tally> tallies
@param List<TaskStore.Rejudging> rejudgings
@template.server.layout(visit = visit, title = "Problems", content = @`
<h1>Problems</h1>
<p class="quiet">Change a problem's files on the server's disk, and new submissions get the new tests within seconds. Earlier ones keep their verdicts until you judge them again.</p>
<div id="problems" data-live class="stack">
@for(var notice : visit.syllabus().assignmentFile().notices())
<p class="banner">${GroupedNotice.describe(notice)}</p>
@endfor
@for(var served : visit.problems())
!{var tally = tallies.getOrDefault(served.name(), Standing.Tally.NONE);}
<section class="card answer">
<header>
<div>
<h2><a href="${Links.problem(served.name())}">${served.problem().title()}</a></h2>
<p class="quiet"><code>${served.name()}</code> · ${Formats.terms(served.problem())}. @template.server.part.deadline(visit, visit.course().standings().of(visit.account()), served.problem())</p>
</div>
<form method="post" action="/teacher${Links.problem(served.name())}/rejudge"><button class="${tally.outdated() + tally.unscored() > 0 ? "main" : null}">Judge all again</button></form>
</header>
<p>${PlainText.count(tally.sent(), "submission")} from students${tally.waiting() > 0 ? ", " + tally.waiting() + " waiting" : ""}.</p>
@if(tally.outdated() > 0)
<p class="banner warning">The problem has changed since it judged ${tally.outdated()} of them.</p>
@endif
@if(tally.unscored() > 0)
<p class="banner warning">${tally.unscored()} of them could not be judged, and have no score.</p>
@endif
@if(visit.syllabus().faults().containsKey(served.name()))
<p class="banner bad">It is broken. Submissions are still taken in, and are judged once it is mended.</p>
@endif
@for(String warning : served.warnings())
<p class="banner">${warning}</p>
@endfor
</section>
@endfor
@if(!rejudgings.isEmpty())
<h2>Judged again</h2>
<ul class="card notes">
@for(var rejudging : rejudgings)
<li><p><a href="/teacher/rejudgings/${rejudging.id()}">${visit.titleOf(rejudging.problem())}, ${visit.times().exact(rejudging.started())}</a>: ${PlainText.count(rejudging.submissions(), "submission")}${rejudging.left() > 0 ? ", " + rejudging.left() + " left" : ""}</p></li>
@endfor
</ul>
@endif
</div>
`)
