@import judge.report.SimilarityReport
@import judge.report.page.SimilarityPages
@import judge.similarity.Resemblances
@param Resemblances found
<section id="similar">
<h2>Similar programs</h2>
<p class="quiet">${SimilarityReport.headline(found)}.
@if(!found.pairs().isEmpty())
${SimilarityReport.CAUTION} No grade was changed.
@endif
@if(found.pairs().size() > found.shown().size())
These are the first ${found.shown().size()} of <a href="similarity.csv">similarity.csv</a>.
@endif
</p>
@template.pair.table(found, SimilarityPages::pathOf)
</section>
