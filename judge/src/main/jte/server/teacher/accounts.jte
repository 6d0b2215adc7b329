@import java.util.List
@import judge.course.SubmissionDesk
@import judge.database.UserAccount
@import judge.server.http.Links
@import judge.server.http.Visit
@param Visit visit
@param List<UserAccount> students
@template.server.layout(visit = visit, title = "Accounts", content = @`
<h1>Accounts</h1>
<form class="card answer" method="post" action="/teacher/accounts" enctype="multipart/form-data" data-most-mib="${SubmissionDesk.LARGEST_UPLOAD_MIB}">
<h2>Add from a roster</h2>
<label>A CSV of names, or your course site's export. Those who have an account keep it. <input type="file" name="roster" required></label>
<p><button class="main">Add the missing students</button></p>
</form>
<form class="card answer" method="post" action="/teacher/accounts">
<h2>Add one student or team</h2>
<div class="fields">
<label>Name <input name="name" required autocomplete="off"></label>
<label>ID, if any <input name="id" autocomplete="off"></label>
<label>E-mail address, if any <input name="email" autocomplete="off"></label>
</div>
<p><button>Add</button></p>
</form>
@if(!students.isEmpty())
<div class="card scrolls"><table class="list">
<thead><tr><th scope="col">Student</th><th scope="col">Username</th><th scope="col">ID</th><th scope="col">Password</th><th scope="col">Account</th></tr></thead>
<tbody>
@for(var student : students)
<tr><th scope="row">@template.server.part.name(student)</th><td>${student.username()}</td><td>${student.student().id()}</td>
<td><form method="post" action="${Links.student(student.id())}/password"><button class="plain" aria-label="Reset the password of ${student.name()}" data-confirm="Give ${student.name()} a new password?">Reset</button></form></td>
<td><form method="post" action="${Links.student(student.id())}/removal"><button class="plain" aria-label="Remove ${student.name()}" data-confirm="Remove the account of ${student.name()}?">Remove</button></form></td></tr>
@endfor
</tbody>
</table></div>
@endif
`)
