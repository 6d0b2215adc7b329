@import judge.report.page.NumberedLines
@param NumberedLines excerpt
<figure class="excerpt">
<figcaption>${excerpt.title()}</figcaption>
<div class="code" style="counter-reset:line ${excerpt.firstLine() - 1}">
@for(var line : excerpt.lines())
<div class="${line.differs() ? "differs" : null}">${line.text()}</div>
@endfor
</div>
@if(!excerpt.remark().isEmpty())
<p class="remark">${excerpt.remark()}</p>
@elseif(excerpt.lines().isEmpty())
<p class="remark">Nothing@if(excerpt.firstLine() > 1) from line ${excerpt.firstLine()} on@endif</p>
@endif
</figure>
