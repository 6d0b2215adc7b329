@import judge.database.SentWork
@import judge.database.UserAccount
@import judge.dates.Times
@import judge.model.Decision
@import judge.report.Formats
@import judge.server.http.Links
@param UserAccount student
@param String problem
@param Decision decision
<details id="decide-${Links.encode(problem)}">
<summary>${decision.equals(Decision.NONE) ? "Enter a decision" : "Change the decision"}</summary>
<form class="stack" id="decision-${Links.encode(problem)}" method="post" action="${Links.student(student.id())}/decision">
<input type="hidden" name="problem" value="${problem}">
<div class="fields">
<label>Score instead <input name="score" inputmode="decimal" value="${decision.score().map(Formats::brief).orElse("")}"></label>
<label>Points to add, or take away <input name="add" value="${decision.add().map(Formats::brief).orElse("")}"></label>
<label>Later deadline <input name="due" placeholder="YYYY-MM-DD hh:mm" value="${decision.due().map(Times::inWords).orElse("")}"></label>
@if(!problem.isEmpty())
<label>Submission that counts <input name="submission" placeholder="the best" value="${decision.file().flatMap(it -> SentWork.idIn(it.name())).map(String::valueOf).orElse("")}"></label>
@endif
</div>
<label>Comment for the student <textarea name="comment" rows="2">${String.join("\n", decision.comments())}</textarea></label>
<p class="actions"><button class="main">Save</button> <label class="tick"><input type="checkbox" name="excused" checked="${decision.excused()}"> Excused</label> <span class="quiet">Empty a field to withdraw it.</span></p>
</form>
</details>
