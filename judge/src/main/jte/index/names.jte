@import java.util.List
@import judge.model.Problem
@import judge.model.StudentResult
@import judge.report.page.IndexPage
@param IndexPage page
@param List<StudentResult> students
@param Problem problem
<p class="names">
@for(var student : students)
<a href="${page.details(student, problem)}">${student.student().name()}</a>
@endfor
</p>
