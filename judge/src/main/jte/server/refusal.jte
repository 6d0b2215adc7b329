@import judge.server.http.Visit
@param Visit visit
@param String message
@template.server.layout(visit = visit, title = "Not done", content = @`
<section class="card answer narrow">
<h1>${visit.http().statusCode() == 404 ? "Not found" : "That was not done"}</h1>
<p role="alert">${message}</p>
<p><a href="/">To the first page</a></p>
</section>
`)
