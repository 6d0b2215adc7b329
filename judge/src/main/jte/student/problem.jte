@import java.util.Optional
@import judge.model.Verdict
@import judge.report.Formats
@import judge.report.page.ProblemView
@param ProblemView view
@param boolean scored = true
<section class="card answer" id="${view.anchor()}">
<header>
<div>
<h2>${view.problem().title()}</h2>
<p class="quiet">${scored ? Formats.terms(view.problem()) : "Only the tests that you can see. This does not count."}</p>
</div>
@if(scored)
@template.student.standing(view)
@else
<span>@template.part.verdict(view.verdict().orElseThrow())</span>
@endif
</header>
@template.part.steps("As judged", view.score())
@if(view.verdict().isEmpty())
<p class="quiet">No program for this problem was found.</p>
@elseif(!view.verdict().get().isJudged() && view.score().steps().isEmpty())
<p>The judge could not grade this problem. That says nothing about the work, and is not a score of zero.</p>
@endif
@if(!view.message().isEmpty())
<pre class="message">${view.message()}</pre>
@endif
@if(!view.advice().isEmpty())
<p class="advice">${view.advice()}</p>
@endif
@if(view.counterexample().isPresent())
<div class="counterexample">
<h3>The smallest failing input found @template.part.verdict(view.counterexample().get().verdict())</h3>
@template.part.counterexample(view.counterexample().get())
</div>
@endif
@if(scored && !view.groups().isEmpty())
<table>
<thead><tr><th>Group</th><th>Verdict</th><th class="number">Score</th></tr></thead>
<tbody>
@for(var group : view.groups())
<tr><td>${group.name().isEmpty() ? "All tests" : group.name()}</td><td>@template.part.verdict(group.verdict())</td><td class="number">${Formats.score(group)}</td></tr>
@endfor
</tbody>
</table>
@endif
@template.part.sources(view.sources(), view.verdict().equals(Optional.of(Verdict.CE)))
@if(!view.tests().isEmpty())
@template.student.tests(view)
@endif
@if(!view.origin().isEmpty())
<p class="quiet origin">${view.origin()}</p>
@endif
</section>
