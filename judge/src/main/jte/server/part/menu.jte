@import judge.model.Assignment
@import judge.server.http.Visit
@import judge.server.student.MessagePage
@param Visit visit
<div class="bar"><nav class="wrap" id="menu" data-live aria-label="Main">
<b class="course">${visit.syllabus().title()}</b>
@if(visit.isTeacher())
@template.server.part.link(visit, "/teacher", "Class")
@template.server.part.link(visit, "/teacher/problems", "Problems")
@else
@template.server.part.link(visit, "/", "Problems")
@endif
@template.server.part.link(visit, "/submissions", "Submissions")
@if(visit.syllabus().assignment().scoreboard() != Assignment.Scoreboard.NONE)
@template.server.part.link(visit, "/scoreboard", "Scoreboard")
@endif
@if(visit.isTeacher())
@template.server.part.link(visit, "/messages", "Messages", MessagePage.openQuestions(visit))
@template.server.part.link(visit, "/teacher/queue", "Queue", visit.course().queueState().size())
@template.server.part.link(visit, "/teacher/mistakes", "Mistakes")
@template.server.part.link(visit, "/teacher/similar", "Similar")
@template.server.part.link(visit, "/teacher/accounts", "Accounts")
@template.server.part.link(visit, "/teacher/download", "Download")
@else
@template.server.part.link(visit, "/messages", "Messages")
@endif
<span class="me">@template.server.part.link(visit, "/account", visit.account().name())
<form method="post" action="/logout"><button class="plain">Log out</button></form></span>
</nav></div>
