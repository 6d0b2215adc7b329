@import java.util.List
@import judge.course.standing.Standing
@import judge.database.Judgement
@import judge.files.PlainText
@import judge.model.Problem
@import judge.model.Verdict
@import judge.report.Formats
@import judge.server.http.Links
@import judge.server.http.Visit
@param Visit visit
@param List<Standing> standings
!{var problems = visit.syllabus().plainProblems();}
@template.server.layout(visit = visit, title = "Class", wide = true, content = @`
<h1>Class</h1>
<div id="scores" data-live class="stack">
@if(standings.stream().anyMatch(it -> it.tallies().values().stream().anyMatch(tally -> tally.outdated() > 0)))
<p class="banner warning">Some scores are from before a problem was changed. <a href="/teacher/problems">Judge them again</a>.</p>
@endif
@if(standings.isEmpty())
<p class="banner">There are no students yet. <a href="/teacher/accounts">Add them</a> from a roster, or one by one.</p>
@else
<p class="quiet">${PlainText.count(standings.size(), "student")}, out of ${Formats.brief(Problem.pointsOf(standings.get(0).open()))} points${standings.get(0).open().size() < problems.size() ? " for the problems that have opened" : ""}. A * marks lateness or a decision. To enter one, open the student's name.</p>
<div class="card scrolls"><table class="list">
<thead><tr><th scope="col">Student</th><th scope="col" class="number">Total</th>
@for(var problem : problems)
<th scope="col" class="number" title="${problem.title()}">${problem.name()}</th>
@endfor
</tr></thead>
<tbody>
@for(var standing : standings)
<tr><th scope="row">@template.server.part.name(standing.account())</th>
<td class="number"><b>${Formats.marked(standing.total())}</b></td>
@for(var problem : problems)
!{var tally = standing.tally(problem); var work = tally.counted().orElse(null); String shown = Formats.marked(standing.scores().finalScore(problem));}
@if(work == null)
<td class="number quiet">${shown} <span class="chip">none</span></td>
@else
!{var verdict = work.judgement().map(Judgement::verdict).orElse(Verdict.SKIPPED);}
<td class="number">@if(tally.unscored() > 0)<span class="count" title="submissions that could not be judged">${tally.unscored()} unjudged</span> @endif<a href="${Links.submission(work.id())}">${shown} <span class="chip ${verdict}">${work.judgement().isEmpty() ? "" : verdict.name()}${tally.waiting() > 0 ? "…" : ""}</span></a></td>
@endif
@endfor
</tr>
@endfor
</tbody>
</table></div>
@endif
</div>
`)
