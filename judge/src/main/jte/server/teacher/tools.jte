@import judge.course.SubmissionDesk
@import judge.server.http.Links
@import judge.server.http.Visit
@import judge.server.student.SubmissionPage
@param Visit visit
@param SubmissionPage page
@param String link
<section class="card answer">
<h2>For the teacher</h2>
<div class="actions">
@if(visit.query("view").equals("student"))
<a class="button" href="${link}">Show the secret tests</a>
@else
<a class="button" href="${link}?view=student">Show as the student sees it</a>
@endif
<form method="post" action="${link}/rejudge"><button>Judge it again</button></form>
@if(!page.isTrial() && !page.owner().account().teacher())
<form method="post" action="${Links.student(page.work().accountId())}/decision">
<input type="hidden" name="problem" value="${page.work().problem()}">
<input type="hidden" name="submission" value="${page.work().id()}">
<button name="choose" value="true" data-confirm="It will count even if the student has a better one, or sends one later.">Make this one count</button>
</form>
@endif
</div>
@if(!page.isTrial())
<details>
<summary>Judge a corrected copy</summary>
<form class="actions" method="post" action="${link}/correction" enctype="multipart/form-data" data-most-mib="${SubmissionDesk.LARGEST_UPLOAD_MIB}">
<label>Each file replaces the one of its name or class, or joins the others; a zip replaces them all. The student will see the copy. <input type="file" name="sub_file[]" multiple required></label>
<button>Judge the copy</button>
</form>
</details>
@endif
</section>
