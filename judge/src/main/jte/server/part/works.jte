@import java.util.List
@import java.util.Optional
@import judge.database.SentWork
@import judge.report.Formats
@import judge.server.http.Links
@import judge.server.http.Visit
@import judge.server.student.SubmissionList
@param Visit visit
@param List<SentWork> works
@param boolean withNames = false
@param Optional<Long> older = java.util.Optional.empty()
!{var times = visit.times();}
@if(works.isEmpty())
<p class="quiet">Nothing has been sent yet.</p>
@else
<div class="card scrolls"><table class="list">
<thead><tr><th scope="col">No.</th>@if(withNames)<th scope="col">Student</th>@endif<th scope="col">Problem</th><th scope="col">Verdict</th><th scope="col" class="number">As judged</th><th scope="col">Sent</th><th scope="col">Note</th></tr></thead>
<tbody>
@for(var work : works)
!{var owner = visit.standingOf(work);}
<tr>
<td><a href="${Links.submission(work.id())}" aria-label="Submission ${work.id()}">#${work.id()}</a></td>
@if(withNames)
<td>@template.server.part.name(owner.account())</td>
@endif
<td>${visit.titleOf(work.problem())}</td>
<td><a href="${Links.submission(work.id())}" tabindex="-1">@template.server.part.outcome(work)</a></td>
<td class="number">${work.kind() == SentWork.Kind.TRIAL ? "" : Formats.score(work.score())}</td>
<td class="time">${times.exact(work.sent())}</td>
<td class="quiet">${SubmissionList.remarkOn(work, owner)}</td>
</tr>
@endfor
</tbody>
</table></div>
@endif
@if(older.isPresent())
<p><a href="?before=${older.get()}">Older submissions</a></p>
@endif
