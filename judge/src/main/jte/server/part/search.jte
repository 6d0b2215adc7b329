@import judge.server.student.SubmissionPage
@param SubmissionPage page
@param String link
@if(page.search() == SubmissionPage.Search.OFFERED || page.search() == SubmissionPage.Search.FAILED)
<form class="card answer offer" method="post" action="${link}/explain">
<div>
<h2>Why is it wrong?</h2>
<p>${page.search() == SubmissionPage.Search.FAILED ? "The search could not be made. " + page.searchFailure() : "The judge can look for the smallest input on which this program fails, small enough to follow by hand. Asking costs no points."}</p>
</div>
<button class="main">Find the smallest failing input</button>
</form>
@elseif(page.search() == SubmissionPage.Search.UNDER_WAY)
<section class="card answer offer" role="status"><div><h2>Looking for the smallest failing input…</h2><p>It will appear here, usually within a minute.</p></div></section>
@elseif(page.search() == SubmissionPage.Search.FOUND_NOTHING)
<form class="card answer offer" method="post" action="${link}/explain">
<div><h2>No failing input was found</h2><p>The program passed every input that the search had time for. Its mistake may need a large input or a rare case.</p></div>
<button>Search again</button>
</form>
@endif
