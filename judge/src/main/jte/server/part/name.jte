@import judge.database.UserAccount
@import judge.server.http.Links
@param UserAccount account
@if(account.teacher())${account.name()}@else<a href="${Links.student(account.id())}"><bdi>${account.name()}</bdi></a>@endif
