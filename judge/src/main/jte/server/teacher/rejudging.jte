@import java.util.List
@import judge.course.standing.ScoreChange
@import judge.database.JudgementStore
@import judge.database.TaskStore
@import judge.files.PlainText
@import judge.report.Formats
@import judge.server.http.Links
@import judge.server.http.Visit
@param Visit visit
@param TaskStore.Rejudging rejudging
@param List<JudgementStore.Change> changes
@param List<ScoreChange> scores
!{var accounts = visit.accounts();}
@template.server.layout(visit = visit, title = "Judged again", content = @`
<h1>${visit.titleOf(rejudging.problem())}, judged again</h1>
<div id="changes" data-live class="stack">
<p class="banner ${rejudging.left() == 0 ? "good" : ""}">${rejudging.left() == 0 ? "Finished: " : "Under way: "}${rejudging.submissions() - rejudging.left()} of ${PlainText.count(rejudging.submissions(), "submission")}. ${changes.size()} changed, and with them ${PlainText.count(scores.size(), "score")}.</p>
@if(!scores.isEmpty())
<h2>Scores that changed</h2>
<div class="card scrolls"><table class="list" id="changed-scores">
<thead><tr><th scope="col">Student</th><th scope="col" class="number">Before</th><th scope="col" class="number">After</th></tr></thead>
<tbody>
@for(var change : scores)
<tr><th scope="row">@template.server.part.name(change.student())</th><td class="number">${Formats.score(change.before().score())}</td><td class="number"><b>${Formats.score(change.after().score())}</b></td></tr>
@endfor
</tbody>
</table></div>
@endif
@if(!changes.isEmpty())
<h2>Submissions that changed</h2>
<div class="card scrolls"><table class="list">
<thead><tr><th scope="col">No.</th><th scope="col">Student</th><th scope="col">Before</th><th scope="col">After</th></tr></thead>
<tbody>
@for(var change : changes)
<tr><td><a href="${Links.submission(change.submissionId())}">#${change.submissionId()}</a></td><td>@template.server.part.name(accounts.get(change.accountId()))</td>
<td>@template.part.verdict(change.before().verdict()) ${Formats.score(change.before().score())}</td><td>@template.part.verdict(change.after().verdict()) ${Formats.score(change.after().score())}</td></tr>
@endfor
</tbody>
</table></div>
@endif
</div>
`)
