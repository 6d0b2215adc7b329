@import java.util.function.IntFunction
@import judge.similarity.Resemblances
@param Resemblances found
@param IntFunction<String> linkToRank
@if(!found.shown().isEmpty())
<div class="card scrolls">
<table>
<thead><tr><th scope="col">Students</th><th scope="col">Problem</th><th scope="col" class="number">Similarity</th></tr></thead>
<tbody>
!{int rank = 0;}
@for(var shown : found.shown())
<tr>
<td><a href="${linkToRank.apply(++rank)}"><bdi>${shown.pair().a()}</bdi> and <bdi>${shown.pair().b()}</bdi></a></td>
<td>${String.join(", ", shown.problems().stream().map(it -> it.title()).toList())}</td>
<td class="number">${shown.pair().score().toPlainString()}</td>
</tr>
@endfor
</tbody>
</table>
</div>
@endif
@for(String note : found.notes())
<p class="quiet">${note}</p>
@endfor
