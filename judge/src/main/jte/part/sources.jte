@import java.util.List
@import judge.files.PlainText
@import judge.report.page.FileListing
@param List<FileListing> sources
@param boolean open
@for(var source : sources)
<details class="source" open="${open}">
<summary><b>${source.name()}</b> <span class="quiet">${source.lines().isEmpty() ? "" : PlainText.count(source.lines().size(), "line")}</span></summary>
<div class="excerpt">
<div class="code">
@for(String line : source.lines())
<div>${line}</div>
@endfor
</div>
@if(!source.remark().isEmpty())
<p class="remark">${source.remark()}</p>
@endif
</div>
</details>
@endfor
