@import judge.model.Verdict
@import judge.report.Formats
@import judge.report.page.ProblemView
@import judge.report.page.NumberedLines
@param ProblemView view
<details open="${view.passed() < view.tests().size()}">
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
@if(!test.message().isEmpty() || test.input().isPresent() || test.difference().isPresent())
<tr class="why"><td></td><td colspan="4">
<p class="message">${test.message()}</p>
<div class="compare">
@if(test.input().isPresent())
@template.part.lines(NumberedLines.of("Input", test.input().get()))
@endif
@if(test.difference().isPresent())
!{var difference = test.difference().get();}
@template.part.difference(difference.firstLine(), difference.expected(), difference.found())
@endif
</div>
</td></tr>
@endif
</tbody>
@endfor
</table>
</details>
