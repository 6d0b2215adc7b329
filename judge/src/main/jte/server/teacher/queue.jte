@import judge.course.queue.TurnQueue
@import judge.database.QueuedTask
@import judge.server.http.Links
@import judge.server.http.Visit
@param Visit visit
@param TurnQueue.State queue
!{var accounts = visit.accounts(); var runner = visit.course().taskRunner();}
@template.server.layout(visit = visit, title = "Queue", content = @`
<h1>Queue</h1>
<div id="queue" data-live class="stack">
<p>${queue.underWay().size()} under way, ${queue.waiting().size()} waiting, and ${queue.rejudgings()} to be judged again. <span class="quiet">Students take turns; judging again gets the time that is left.</span></p>
@if(!queue.first(1).isEmpty())
<div class="card scrolls"><table class="list">
<thead><tr><th scope="col">No.</th><th scope="col">Student</th><th scope="col">Problem</th><th scope="col">Task</th><th scope="col">State</th></tr></thead>
<tbody>
@for(var task : queue.first(200))
<tr><td><a href="${Links.submission(task.submissionId())}">#${task.submissionId()}</a></td><td>@template.server.part.name(accounts.get(task.accountId()))</td><td>${visit.titleOf(task.problem())}</td>
<td>${task.kind() == QueuedTask.Kind.EXPLAIN ? "find a failing input" : task.rejudgingId().isPresent() ? "judge again" : "judge"}</td>
<td>${queue.underWay().contains(task) ? "under way" : !runner.isReady(task) ? "waits until its problem is mended" : runner.obstacleTo(task).map(it -> "will be tried again: " + it).orElse("waiting")}</td></tr>
@endfor
</tbody>
</table></div>
@endif
</div>
`)
