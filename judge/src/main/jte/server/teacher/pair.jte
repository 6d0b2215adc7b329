@import judge.server.http.Visit
@import judge.similarity.Resemblances
@param Visit visit
@param Resemblances.Shown shown
@template.server.layout(visit = visit, title = "Similar programs", wide = true, content = @`
<header class="heading">
<h1><bdi>${shown.pair().a()}</bdi> and <bdi>${shown.pair().b()}</bdi></h1>
<div>@template.pair.legend()</div>
</header>
@template.pair.problems(shown)
`)
