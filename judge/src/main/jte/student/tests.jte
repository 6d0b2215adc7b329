@import judge.model.Verdict
@import judge.report.Formats
@import judge.report.page.ProblemView
@import judge.report.page.NumberedLines
@param ProblemView view
<details open="${view.passed() < view.tests().size() || view.problem().runKind().console()}">
<summary><b>Tests</b> <span class="quiet">${view.passed()} of ${view.tests().size()} passed</span></summary>
<table class="tests">
<thead><tr><th>#</th><th>Test</th><th>Verdict</th><th class="number">Time</th><th class="number">Memory</th></tr></thead>
!{int number = 0;}
@for(var test : view.tests())
<tbody id="${view.anchor()}-test-${++number}">
<tr><td>${number}</td><td>${test.label()}</td>
@if(test.verdict() == Verdict.SKIPPED)
<td><span class="verdict SKIPPED">not run</span></td><td></td><td></td>
@else
<td>@template.part.verdict(test.verdict())</td><td class="number">${Formats.time(test.usage().cpuMillis())}</td><td class="number">${Formats.memory(test.usage().memoryKib())}</td>
@endif
</tr>
@if(!test.message().isEmpty() || test.details().isPresent())
<tr class="why"><td></td><td colspan="4">
@if(!test.message().isEmpty())
<p class="message">${test.message()}</p>
@endif
@if(!test.advice().isEmpty())
<p class="advice">${test.advice()}</p>
@endif
@if(test.details().isPresent())
!{var details = test.details().get();}
@if(details.transcript().isPresent())
@template.part.transcript(details.transcript().get())
@endif
<div class="compare">
@for(var listing : details.listings())
@template.part.lines(NumberedLines.of(listing.name(), listing))
@endfor
@for(var excerpt : details.difference())
@template.part.lines(excerpt)
@endfor
</div>
@endif
</td></tr>
@endif
</tbody>
@endfor
</table>
</details>
