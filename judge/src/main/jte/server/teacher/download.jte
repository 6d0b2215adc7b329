@import judge.course.SubmissionDesk
@import judge.server.http.Visit
@param Visit visit
@template.server.layout(visit = visit, title = "Download", content = @`
<h1>Download the results</h1>
<form class="card answer" method="post" action="/teacher/download" enctype="multipart/form-data" data-most-mib="${SubmissionDesk.LARGEST_UPLOAD_MIB}">
<p>One zip with what <code>judge grade</code> writes: the scores as CSV, the class's report, a page of feedback for each student, and the similar pairs.</p>
<p id="unfinished" data-live>@if(visit.course().queueState().size() > 0)<b>The queue is not empty, so some scores may still change.</b>@endif</p>
<div class="fields">
<label>Your course site's gradebook, to have it filled in <input type="file" name="gradebook"></label>
<label>Its assignment, if it has several <input name="column"></label>
</div>
<label class="tick"><input type="checkbox" name="comments"> Fill the gradebook's column for feedback too</label>
<label class="tick"><input type="checkbox" name="reveal"> Show the secret tests on the students' pages in the zip</label>
<p><button class="main">Download</button></p>
</form>
`)
