@import judge.files.PlainText
@import java.math.BigDecimal
@import java.util.Arrays
@import judge.report.Formats
@import judge.report.ScoreStatistics
@param String title
@param ScoreStatistics statistics
@param BigDecimal max
!{int[] counts = statistics.histogram(max);}
!{int tallest = Math.max(1, Arrays.stream(counts).max().orElse(1));}
<div class="tile">
<h3>${title}</h3>
<p class="score"><b>${Formats.score(statistics.mean())}</b> / ${Formats.brief(max)} mean</p>
<div class="histogram">
@for(int step = 0; step < counts.length; step++)
<div style="--share:${100 * counts[step] / tallest}" title="${step == 10 ? "Full score" : "From " + 10 * step + "% to under " + 10 * (step + 1) + "%"}: ${PlainText.count(counts[step], "student")}">@if(counts[step] > 0)${counts[step]}@endif</div>
@endfor
</div>
<p class="ends"><span>0</span><span>50%</span><span>full</span></p>
<p class="quiet spread"><span>median ${Formats.score(statistics.median())}</span> <span>std dev ${Formats.score(statistics.deviation())}</span></p>
</div>
