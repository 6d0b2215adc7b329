@import judge.course.account.Passwords
@import judge.server.http.Visit
@param Visit visit
@template.server.layout(visit = visit, title = "Your account", content = @`
<h1><bdi>${visit.account().name()}</bdi></h1>
<form class="card answer" method="post" action="/account">
<h2>Change your password</h2>
<div class="fields">
<label>Username <input value="${visit.account().username()}" readonly autocomplete="username"></label>
<label>Current password <input name="current" type="password" required autocomplete="current-password"></label>
<label>New password <input name="new" type="password" required minlength="${Passwords.SHORTEST}" autocomplete="new-password"></label>
<label>New password again <input name="again" type="password" required autocomplete="new-password"></label>
</div>
<p><button class="main">Change the password</button></p>
</form>
<section class="card answer">
<h2>Submit from a terminal</h2>
<p>Kattis's <code>submit.py</code> works with this server. Save this as <code>.kattisrc</code> in your home folder, with your password in it:</p>
<pre class="message" tabindex="0">[user]
username: ${visit.account().username()}
password: YOUR-PASSWORD

[kattis]
loginurl: ${visit.origin()}/login
submissionurl: ${visit.origin()}/submit
submissionsurl: ${visit.origin()}/submissions</pre>
</section>
`)
