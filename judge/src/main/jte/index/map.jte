@import judge.model.Verdict
@import judge.report.VerdictStrip
@import judge.report.page.IndexPage
@param IndexPage page
<section id="map">
<h2>Students by tests</h2>
<p class="quiet">A row for each program that ran, best first. The bars show how many fail each test.</p>
<p class="legend">
@for(Verdict verdict : Verdict.values())
@if(verdict != Verdict.CE)
<span><i class="${verdict}">${VerdictStrip.symbol(verdict)}</i> ${VerdictStrip.meaning(verdict)}</span>
@endif
@endfor
</p>
@for(var problem : page.graded().problems())
!{var map = page.map(problem);}
<div class="card map" data-step="${map.testsPerColumn()}" style="--columns:${map.columns().size()}">
<h3>${problem.title()}@if(map.testsPerColumn() > 1) <span class="quiet">A column stands for ${map.testsPerColumn()} tests.</span>@endif</h3>
@if(map.rows().isEmpty())
<p class="quiet">No program ran.</p>
@else
<div class="scrolls">
<div class="columns"><span></span><span class="cells">
!{int number = 1;}
@for(var column : map.columns())
<span style="--share:${100 * column.failing() / map.rows().size()}" data-name="${column.name()}" title="${column.name()}: failed by ${column.failing()} of ${map.rows().size()}">${number}</span>
!{number += map.testsPerColumn();}
@endfor
</span></div>
@for(var row : map.rows())
<a class="row" href="${page.details(row.student(), problem)}"><span>${row.student().student().name()}</span><span class="cells">@for(var stretch : row.stretches())<i class="${stretch.verdict()}" style="--length:${stretch.length()}">${stretch.text()}</i>@endfor</span></a>
@endfor
</div>
@endif
</div>
@endfor
</section>
