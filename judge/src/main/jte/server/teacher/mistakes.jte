@import java.util.List
@import judge.report.page.SharedMistake
@import judge.server.http.Visit
@import judge.server.teacher.ComparisonPages
@param Visit visit
@param List<SharedMistake> mistakes
!{var shared = mistakes.stream().filter(it -> it.students().size() > 1).toList();}
@template.server.layout(visit = visit, title = "Shared mistakes", content = @`
<h1>Shared mistakes</h1>
<p class="quiet">Of the submissions that count now, ${shared.isEmpty() ? "no two" : "these"} fail the same tests with the same verdicts and outputs.</p>
@for(var mistake : shared)
@template.part.mistake(mistake = mistake, open = shared.indexOf(mistake) < 3, names = @`<p class="names">
@for(var student : mistake.students())
<a href="${ComparisonPages.linkTo(student, mistake.problem())}">${student.student().name()}</a>
@endfor
</p>`)
@endfor
`)
