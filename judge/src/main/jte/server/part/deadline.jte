@import judge.course.standing.Standing
@import judge.model.Problem
@import judge.report.Formats
@import judge.server.http.Visit
@param Visit visit
@param Standing standing
@param Problem problem
!{var schedule = standing.rules().terms().schedule(problem); var times = visit.times(); var now = standing.rules().lateness(problem, times.now());}
@if(schedule.opens().filter(it -> it.toInstant().isAfter(times.now())).isPresent())
<b>Opens ${times.deadline(schedule.opens().get())}.</b>
@endif
@if(now.closed())
<b>Closed ${times.deadline(schedule.closes().get())}.</b> What is sent now is judged, but does not count.
@elseif(schedule.due().isPresent())
Due ${times.deadline(schedule.due().get())}${standing.rules().terms().extension(problem).isPresent() ? ", as extended" : ""}.
@if(now.percent().signum() > 0)
<b>What is sent now loses ${Formats.brief(now.percent())}%.</b>
@elseif(!schedule.closes().equals(schedule.due()) && visit.syllabus().assignment().late().percentAfter(1).signum() > 0)
Each day begun after that costs ${Formats.brief(visit.syllabus().assignment().late().percentAfter(1))}%.
@endif
@if(schedule.closes().isPresent() && !schedule.closes().equals(schedule.due()))
Closes ${times.deadline(schedule.closes().get())}.
@endif
@else
No deadline.
@endif
