@import judge.report.Formats
@import judge.report.page.ProblemView
@param ProblemView view
<span class="standing">
<span class="score">
@if(view.score().isPresent())
<b>${Formats.score(view.score())}</b> / ${Formats.brief(view.problem().points())}
@else
No score yet
@endif
</span>
@if(view.verdict().isPresent())
@template.part.verdict(view.verdict().get())
@else
<span class="verdict SKIPPED">nothing to grade</span>
@endif
</span>
