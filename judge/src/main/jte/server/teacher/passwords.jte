@import java.util.List
@import judge.course.account.Enrolment
@import judge.model.Notice
@import judge.server.http.Visit
@param Visit visit
@param List<Enrolment.Credentials> made
@param String csv
@param List<Notice> notices
@template.server.layout(visit = visit, title = "New passwords", content = @`
<h1>New passwords</h1>
@for(var notice : notices)
<p class="banner">${notice.text()}</p>
@endfor
@if(made.isEmpty())
<p class="banner">Nobody was added, as everybody given has an account.</p>
@else
<p class="banner warning">They are shown only this once. <a href="${csv}" download="passwords.csv">Save them as passwords.csv</a></p>
<div class="card scrolls"><table class="list">
<thead><tr><th scope="col">Name</th><th scope="col">Username</th><th scope="col">Password</th></tr></thead>
<tbody>
@for(var account : made)
<tr><th scope="row"><bdi>${account.name()}</bdi></th><td><code>${account.username()}</code></td><td><code class="password">${account.password()}</code></td></tr>
@endfor
</tbody>
</table></div>
@endif
<p><a href="/teacher/accounts">Back to the accounts</a></p>
`)
