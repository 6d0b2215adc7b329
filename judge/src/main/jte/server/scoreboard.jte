@import judge.server.http.Visit
@param Visit visit
@param String table
@param boolean whole
!{var clock = visit.course().clock(); var times = visit.times(); boolean frozen = visit.course().isFrozen();}
@template.server.layout(visit = visit, title = "Scoreboard", wide = true, pause = 3000, content = @`
<div id="board" data-live class="stack" data-own-row="team-${visit.account().id()}">
<header class="heading">
<div>
<h1>Scoreboard</h1>
<p class="quiet">${times.now().isBefore(clock.start()) ? "Starts" : "Started"} ${times.deadline(clock.start())}.
@if(clock.end().isPresent())
${clock.hasEnded(times.now()) ? "Ended" : "Ends"} ${times.deadline(clock.end().get())}.
@endif
@if(clock.freeze().isPresent() && !clock.isAfterFreeze(times.now()))
Freezes ${times.deadline(clock.freeze().get())}.
@endif
</p>
</div>
@if(visit.isTeacher() && clock.isAfterFreeze(times.now()))
<form class="actions" method="post" action="/scoreboard/thaw">
<a class="button" href="${whole ? "?view=student" : "/scoreboard"}">${whole ? "Show as students see it" : "Show everything"}</a>
@if(frozen)
<button class="main" data-confirm="Show every result to the students?">Thaw</button>
@else
<button name="undo" value="true">Freeze again</button>
@endif
</form>
@endif
</header>
@if(frozen)
<p class="banner">Frozen since ${times.deadline(clock.freeze().orElseThrow())}. ${whole ? "You see every result; to students, what was sent since then is pending." : "What was sent since then shows as pending."}</p>
@endif
$unsafe{table}
</div>
`)
