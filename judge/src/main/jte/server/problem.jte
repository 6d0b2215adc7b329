@import judge.course.SubmissionDesk
@import judge.report.Formats
@import judge.report.page.NumberedLines
@import judge.server.http.Links
@import judge.server.http.Visit
@import judge.server.student.ProblemPage
@param Visit visit
@param ProblemPage page
!{var problem = page.served().problem(); var statement = page.statement().orElse(null);}
@template.server.layout(visit = visit, title = problem.title(), head = @`
<link rel="stylesheet" href="${Links.asset("codemirror.css")}">
<script defer src="${Links.asset("codemirror.js")}"></script>
<script type="module" src="${Links.asset("editor.js")}"></script>
@if(statement != null && statement.hasFormulas())
<script type="module" src="${Links.asset("formulas.js")}"></script>
@endif
`, content = @`
<header class="heading" id="terms" data-live>
<div>
<h1>${problem.title()}</h1>
<p class="quiet"><code>${problem.name()}</code> · ${Formats.terms(problem)}. @template.server.part.deadline(visit, page.standing(), problem)</p>
</div>
<p class="actions">
@if(page.served().kit().isPresent())
<a class="button" href="${page.link()}/kit.zip">Download the kit</a>
@endif
<a class="button" href="#submit">Go to the form</a>
</p>
</header>
@if(page.served().statements().size() > 1)
<p class="names">
@for(var other : page.served().statements())
<a href="?statement=${Links.encode(other.file().name())}" aria-current="${other.equals(statement) ? "true" : null}">${other.label()}</a>
@endfor
</p>
@endif
@if(statement == null)
<p class="quiet">This problem has no statement here.</p>
@elseif(statement.html().isPresent())
<article class="card answer statement">$unsafe{page.statementHtml()}</article>
@else
!{String document = page.link() + "/statements/" + Links.encode(statement.file().name());}
<p><a href="${document}">Open the statement, ${statement.file().name()}</a></p>
@if(statement.isPdf())
<iframe class="card document" src="${document}" title="The statement"></iframe>
@endif
@endif
@if(!page.samples().isEmpty())
<section class="card answer">
<h2>Samples</h2>
@for(var sample : page.samples())
<h3>${sample.name()}</h3>
<div class="compare">
@for(var listing : sample.listings())
@template.part.lines(NumberedLines.of(listing.name(), listing))
@endfor
</div>
@endfor
</section>
@endif
@if(!page.served().interactions().isEmpty())
<section class="card answer">
<h2>Sample interactions</h2>
<p class="quiet">A line with &lt; is what your program reads, and one with &gt; what it writes.</p>
@for(var listing : page.served().interactions())
@template.part.lines(NumberedLines.of(listing.name(), listing))
@endfor
</section>
@endif
<form class="card answer" id="submit" data-account="${visit.account().id()}" method="post" action="/submit" enctype="multipart/form-data" data-most-mib="${SubmissionDesk.LARGEST_UPLOAD_MIB}">
<h2>Your solution</h2>
<input type="hidden" name="problem" value="${problem.name()}">
<div class="fields">
<label>Choose files or a zip, up to ${SubmissionDesk.LARGEST_UPLOAD_MIB} MiB <input type="file" name="sub_file[]" multiple></label>
<label>Or paste code below, in <select name="language">
@for(var language : page.languages())
<option value="${language.code()}" selected="${language.code().equals(page.language())}">${language.name()}</option>
@endfor
</select></label>
</div>
<textarea name="code" rows="14" aria-label="Your code" spellcheck="false" autocapitalize="none">
$unsafe{page.draft()}</textarea>
<p class="banner" id="files-chosen" hidden>The chosen files will be sent, and not the code above. Type in it to send that instead.</p>
<p class="quiet" id="editor-keys" hidden>Tab indents. To leave the editor, press Escape and then Tab.</p>
<p class="actions">
<button class="main">Submit</button>
@if(page.served().hasOpenTests())
<button name="trial" value="true">Try the samples</button> <span class="quiet">Trying never counts.</span>
@endif
</p>
</form>
<section id="recent" data-live class="stack">
<h2>Your latest submissions</h2>
@template.server.part.works(visit, page.recent())
</section>
`)
