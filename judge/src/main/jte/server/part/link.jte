@import judge.server.http.Visit
@param Visit visit
@param String path
@param String text
@param long count = 0
<a href="${path}" aria-current="${visit.http().path().equals(path) ? "page" : null}"><bdi>${text}</bdi>@if(count > 0) <span class="count">${count}</span>@endif</a>
