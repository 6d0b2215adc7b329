@import java.util.List
@import java.util.Map
@import judge.course.MessageBoard
@import judge.database.Clarification
@import judge.database.UserAccount
@import judge.server.http.Visit
@param Visit visit
@param List<Clarification> messages
@param boolean more
!{var accounts = visit.isTeacher() ? visit.accounts() : Map.<Long, UserAccount>of();}
@template.server.layout(visit = visit, title = "Messages", content = @`
<h1>Messages</h1>
<form class="card answer" method="post" action="/messages">
<h2>${visit.isTeacher() ? "Announce to everybody" : "Ask the teacher"}</h2>
<label>About <select name="problem">
<option value="">no one problem</option>
@for(var served : visit.problems())
<option value="${served.name()}">${served.problem().title()}</option>
@endfor
</select></label>
<label>${visit.isTeacher() ? "Announcement" : "Question"} <textarea name="text" rows="3" required maxlength="${MessageBoard.LONGEST_TEXT}"></textarea></label>
<p class="actions"><button class="main">Send</button>@if(!visit.isTeacher()) <span class="quiet">The teacher may show your question to everybody, without your name.</span>@endif</p>
</form>
<div id="messages" data-live class="stack">
@for(var message : messages)
<article class="card answer" id="message-${message.id()}">
<p class="quiet">
@if(message.askerId().isEmpty())
<b>Announcement</b>
@elseif(visit.isTeacher())
<b>From @template.server.part.name(accounts.get(message.askerId().get()))</b>
@else
<b>${message.isAskedBy(visit.account()) ? "Your question" : "A question"}</b>
@endif
${message.problem().isEmpty() ? "" : "· " + visit.titleOf(message.problem())} · ${visit.times().exact(message.changed())} · ${!message.isAnswered() ? "not answered yet" : message.isPublic() ? "for everybody" : "private"}
</p>
@if(!message.question().isEmpty())
<p class="question">${message.question()}</p>
@endif
@if(message.isAnswered())
<p class="comment">${message.answer()}</p>
@endif
@if(visit.isTeacher())
<details open="${!message.isAnswered()}">
<summary>${message.isAnswered() ? "Replace the text" : "Answer"}</summary>
<form class="stack" id="answer-${message.id()}" method="post" action="/messages/${message.id()}/answer">
<textarea name="text" rows="2" required aria-label="Your answer" maxlength="${MessageBoard.LONGEST_TEXT}"></textarea>
<p class="actions"><button>Send the answer</button>
@if(message.askerId().isPresent())
<label class="tick"><input type="checkbox" name="public" checked="${message.isPublic()}"> Show both to everybody</label>
@else
<input type="hidden" name="public" value="true">
@endif
</p>
</form>
</details>
@endif
</article>
@endfor
@if(more)
<p><a href="?all=true">Older messages</a></p>
@endif
</div>
`)
