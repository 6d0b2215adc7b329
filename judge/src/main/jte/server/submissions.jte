@import judge.server.http.Visit
@import judge.server.student.SubmissionList
@param Visit visit
@param SubmissionList list
@template.server.layout(visit = visit, title = "Submissions", wide = visit.isTeacher(), content = @`
<h1>Submissions</h1>
<div id="list" data-live class="stack">
@template.server.part.works(visit, list.works(), visit.isTeacher(), list.older())
</div>
`)
