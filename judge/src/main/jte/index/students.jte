@import judge.report.Formats
@import judge.report.page.IndexPage
@param IndexPage page
!{var graded = page.graded();}
!{boolean ids = graded.students().stream().anyMatch(it -> !it.student().id().isEmpty());}
<section id="students">
<header>
<h2>Students</h2>
<p><output id="found" class="quiet"></output> <input id="search" type="search" placeholder="Search by name, id or verdict" aria-label="Search students"></p>
</header>
<div class="card scrolls">
<table>
<thead><tr>
<th aria-sort="ascending"><button>Student</button></th>
@if(ids)
<th class="id"><button>Id</button></th>
@endif
<th class="number"><button>Total</button></th>
@for(var problem : graded.problems())
<th class="number" title="${problem.title()}"><button>${problem.name()}</button></th>
@endfor
<th class="hand-back">Hand back</th>
</tr></thead>
<tbody>
@for(var student : graded.students())
<tr>
<th scope="row"><a href="${page.details(student)}">${student.student().name()}</a></th>
@if(ids)
<td class="id">${student.student().id()}</td>
@endif
<td class="number" data-score="${Formats.score(student.total())}"><b>${student.finalTotal().isExcused() ? "EX" : Formats.score(student.total())}</b>@if(!student.finalTotal().steps().isEmpty())<a href="#adjusted" title="see lateness and decisions">*</a>@endif</td>
@for(var problem : graded.problems())
!{var result = student.result(problem).orElse(null);}
!{var score = student.finalScore(problem);}
!{String shown = Formats.marked(score);}
<td class="number" data-score="${Formats.score(score.score())}">
@if(result == null)
<span class="quiet">${shown} <span class="chip" title="nothing to grade">none</span></span>
@else
<a href="${page.details(student, problem)}">${shown} <span class="chip ${result.verdict()}" title="${result.verdict().meaning()}">${result.verdict()}</span></a>
@endif
</td>
@endfor
<td class="hand-back"><a href="${page.handBack(student)}">page</a></td>
</tr>
@endfor
</tbody>
</table>
</div>
</section>
