@import judge.database.SentWork
@param SentWork work
@if(work.judgement().isPresent())
@template.part.verdict(work.judgement().get().verdict())
@else
<span class="verdict SKIPPED">waiting</span>
@endif
