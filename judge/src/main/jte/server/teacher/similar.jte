@import judge.report.SimilarityReport
@import judge.server.http.Links
@import judge.server.http.Visit
@import judge.similarity.Resemblances
@param Visit visit
@param Resemblances found
@template.server.layout(visit = visit, title = "Similar programs", content = @`
<h1>Similar programs</h1>
<p class="quiet">Among the submissions that count now: ${SimilarityReport.headline(found)}. ${found.pairs().isEmpty() ? "" : SimilarityReport.CAUTION}
@if(found.pairs().size() > found.shown().size())
These are the first ${found.shown().size()}; the download has all, in similarity.csv.
@endif
</p>
@template.pair.table(found, rank -> "?a=" + Links.encode(found.shown().get(rank - 1).pair().a()) + "&b=" + Links.encode(found.shown().get(rank - 1).pair().b()))
`)
