@import java.math.BigDecimal
@import judge.model.FinalScore
@import judge.report.Formats
@param FinalScore score
@param BigDecimal most
<span class="score">
@if(score.score().isPresent())
<b>${Formats.score(score.score())}</b> / ${Formats.brief(most)}
@else
${score.isExcused() ? "Excused" : "No score yet"}
@endif
</span>
