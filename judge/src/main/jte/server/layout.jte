@import gg.jte.Content
@import judge.files.PlainText
@import judge.model.Version
@import judge.server.http.Links
@import judge.server.http.Visit
@import judge.server.student.MessagePage
@param Visit visit
@param String title
@param Content content
@param int pause = 50
@param boolean wide = false
@param Content head = null
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ${visit.syllabus().title()}</title>
<link rel="icon" href="${Links.asset("icon.svg")}">
<link rel="stylesheet" href="${Links.asset("reports.css")}">
${head}
<link rel="stylesheet" href="${Links.asset("server.css")}">
<script type="module" src="${Links.asset("forms.js")}"></script>
@if(visit.isLive())
<script type="module" src="${Links.asset("live.js")}"></script>
@endif
</head>
<body class="${wide ? "wide" : null}" data-version="${visit.version()}" data-pause="${visit.isTeacher() ? Math.max(pause, 1000) : pause}">
<a class="skip" href="#content">Skip to the content</a>
@if(visit.visitor().isPresent())
@template.server.part.menu(visit)
@endif
<main class="wrap" id="content">
<p class="banner warning" id="offline" role="status" hidden></p>
@if(visit.confirmation().isPresent())
<p class="banner good" role="status">${visit.confirmation().get()}</p>
@endif
@if(visit.visitor().isPresent())
<div id="news" data-live>
@if(visit.isTeacher())
@for(String fault : visit.syllabus().faults().values())
<p class="banner warning"><b>To be mended:</b> ${PlainText.clip(fault, 1000)}</p>
@endfor
@elseif(!visit.http().path().equals("/messages"))
@for(var news : MessagePage.news(visit).stream().toList())
<p class="banner"><a href="/messages">${news.askerId().isEmpty() ? "Announcement" : "A question is answered"}</a>: ${PlainText.clip(news.answer(), 300)}</p>
@endfor
@endif
</div>
@endif
${content}
</main>
<footer class="wrap">judge ${Version.NUMBER}. Times are in ${visit.times().zone().getId()}.</footer>
</body>
</html>
