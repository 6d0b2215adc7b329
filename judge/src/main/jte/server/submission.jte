@import judge.model.Verdict
@import judge.report.GroupedNotice
@import judge.server.http.Links
@import judge.server.http.Visit
@import judge.server.student.SubmissionList
@import judge.server.student.SubmissionPage
@param Visit visit
@param SubmissionPage page
!{var work = page.work(); String link = Links.submission(work.id()); boolean own = work.accountId() == visit.account().id(); boolean open = visit.problemNamed(work.problem()).isPresent(); String remark = SubmissionList.remarkOn(work, page.owner());}
@template.server.layout(visit = visit, title = "Submission " + work.id(), content = @`
<div id="result" data-live class="stack" data-waiting="${work.judgement().isEmpty() ? "true" : null}">
<header class="heading">
<div>
<h1>${page.isTrial() ? "Trial" : "Submission"} ${work.id()}</h1>
<p class="quiet">@if(!own)@template.server.part.name(page.owner().account()) · @endif
${page.languageName()} · sent ${visit.times().exact(work.sent())}${remark.isEmpty() ? "" : " · " + remark}</p>
</div>
<div class="actions">
@if(page.isTrial() && own && open)
<form method="post" action="${link}/submit"><button class="main">Submit this code</button></form>
@endif
@if(own && open)
<a class="button" href="${Links.problem(work.problem())}${page.draft().isPresent() ? "?from=" + work.id() : ""}#submit">${page.draft().isPresent() ? "Edit and send again" : "Send another"}</a>
@endif
<a class="button" href="${link}/sources.zip">Download</a>
</div>
</header>
@template.server.part.search(page, link)
@if(page.isBeingRejudged())
<p class="banner">It is being judged again. This is its last result.</p>
@else
@template.server.part.outdated(visit, work)
@endif
@if(page.view().isPresent())
@if(!page.notices().isEmpty())
<ul class="card notes">
@for(var notice : page.notices())
<li class="${notice.needsAttention() ? "urgent" : null}"><p>${GroupedNotice.describe(notice)}</p></li>
@endfor
</ul>
@endif
@if(page.draft().isPresent() && work.judgement().orElseThrow().verdict() == Verdict.CE && visit.course().desk().languagesFor(page.view().get().problem()).size() > 1)
<p class="banner">It was compiled as ${page.languageName()}. If it is in another language, choose that above the editor.</p>
@endif
@template.student.problem(page.view().get(), !page.isTrial())
@else
<section class="card answer">
<header><h2>${visit.titleOf(work.problem())}</h2> <span>@template.server.part.outcome(work)</span></header>
@if(work.judgement().isEmpty())
<p>${page.status(visit.course())}.</p>
<ol class="progress" aria-label="Tests">
@for(var test : page.progress().tests())
<li class="${test}" title="${test == Verdict.SKIPPED ? "not run yet" : test.meaning()}"></li>
@endfor
</ol>
@else
<p>This problem is no longer on offer, so its tests are not shown.</p>
@endif
@template.part.sources(page.sources(), true)
</section>
@endif
</div>
<p class="unseen" role="status" id="spoken" data-live>${work.judgement().map(it -> it.verdict().meaning()).orElse("")}</p>
@if(visit.isTeacher())
@template.server.teacher.tools(visit, page, link)
@endif
`)
