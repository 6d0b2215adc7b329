@import java.math.BigDecimal
@import java.util.List
@import judge.course.catalog.ServedProblem
@import judge.course.catalog.Syllabus
@import judge.course.standing.BoardRow
@import judge.course.standing.RankedRow
@import judge.model.Assignment
@import judge.report.Formats
@import judge.server.http.Links
@import judge.server.http.Visit
@param Visit visit
@param Syllabus syllabus
@param List<ServedProblem> problems
@param List<RankedRow> rows
!{boolean icpc = syllabus.assignment().scoreboard() == Assignment.Scoreboard.ICPC;}
<div class="card scrolls" tabindex="0" role="region" aria-label="Scoreboard"><table class="list board">
<thead><tr><th scope="col" class="number">Rank</th><th scope="col">Name</th><th scope="col" class="number">${icpc ? "Solved" : "Points"}</th>@if(icpc)<th scope="col" class="number">Penalty</th>@endif
@for(var served : problems)
<th scope="col" class="cell"><a href="${Links.problem(served.name())}" title="${served.problem().title()}">${syllabus.labelOf(served.problem())}<small>${served.name()}</small></a></th>
@endfor
</tr></thead>
<tbody>
@for(var ranked : rows)
!{var row = ranked.row();}
<tr id="team-${row.account().id()}"><td class="number">${ranked.rank()}</td><th scope="row"><bdi>${row.account().name()}</bdi></th><td class="number"><b>${Formats.brief(row.score())}</b></td>@if(icpc)<td class="number">${row.penaltyMinutes()}</td>@endif
@for(var served : problems)
!{var cell = row.cell(served.problem()); boolean gained = cell.gained().isPresent(); }
@if(cell.judged() + cell.pending() == 0 && !gained)
<td></td>
@else
<td class="cell ${cell.state(icpc ? BigDecimal.ONE : served.problem().points())}"><b>${!icpc ? Formats.brief(cell.score()) : gained ? "✓ " + cell.gained().get().toMinutes() : cell.pending() > 0 ? "?" : "✗"}</b><small>${cell.triesInWords()}</small></td>
@endif
@endfor
</tr>
@endfor
</tbody>
</table></div>
@if(icpc)
<p class="quiet">A solved problem shows its minute. It costs that, and ${BoardRow.PENALTY_MINUTES} more for each earlier rejection other than a compile error.</p>
@endif
