@import judge.model.Version
@import judge.report.page.PageAssets
@import judge.report.page.SimilarityPages
@param SimilarityPages.PairPage page
!{var pair = page.shown().pair();}
<html lang="en">
@template.part.head(pair.a() + " and " + pair.b(), PageAssets.STUDENT_POLICY, PageAssets.PAIR_STYLE)
<body>
<div class="bar"><nav class="wrap"><a href="../index.html#similar">← Class results</a></nav></div>
<header class="wrap masthead">
<div>
<p class="eyebrow">Similar programs · pair ${page.rank()}</p>
<h1><bdi>${pair.a()}</bdi> and <bdi>${pair.b()}</bdi></h1>
</div>
<div>
@template.pair.legend()
</div>
</header>
<main class="wrap">
@template.pair.problems(page.shown())
</main>
<footer class="wrap">Compared by judge ${Version.NUMBER}. This page is for the teacher alone.</footer>
</body>
</html>
