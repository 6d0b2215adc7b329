@import judge.database.SentWork
@import judge.server.http.Visit
@param Visit visit
@param SentWork work
@if(visit.problemNamed(work.problem()).filter(it -> it.hasChangedSince(work)).isPresent())
<p class="banner">The problem has changed since this was judged. The result stands unless the teacher judges it again.</p>
@endif
