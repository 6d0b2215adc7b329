@import judge.server.http.Visit
@param Visit visit
@param String next
@param String username
@param String error
@template.server.layout(visit = visit, title = "Log in", content = @`
<form class="card answer narrow" method="post" action="/login" data-plain>
<h1>${visit.syllabus().title()}</h1>
<input type="hidden" name="next" value="${next}">
<label>Username <input name="user" value="${username}" required autofocus="${username.isEmpty()}" autocomplete="username" autocapitalize="none" spellcheck="false"></label>
<label>Password <input name="password" type="password" required autofocus="${!username.isEmpty()}" autocomplete="current-password"></label>
@if(!error.isEmpty())
<p class="banner bad" role="alert">${error}</p>
@endif
<p><button class="main">Log in</button></p>
<p class="quiet">Your teacher gives you both, and can reset a password that you have lost.</p>
</form>
`)
