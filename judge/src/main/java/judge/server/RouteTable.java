package judge.server;

import static judge.server.http.Route.Access.ANYONE;
import static judge.server.http.Route.Access.API_CLIENT;
import static judge.server.http.Route.Access.MEMBER;
import static judge.server.http.Route.Access.TEACHER;
import static judge.server.http.Route.get;
import static judge.server.http.Route.post;

import java.util.List;
import java.util.stream.Stream;
import judge.server.contest.ContestApi;
import judge.server.contest.EventFeeds;
import judge.server.http.LiveUpdates;
import judge.server.http.Route;
import judge.server.http.StaticAssets;
import judge.server.student.HomePage;
import judge.server.student.LoginPages;
import judge.server.student.MessagePage;
import judge.server.student.ProblemPage;
import judge.server.student.ScoreboardPage;
import judge.server.student.SubmissionActions;
import judge.server.student.SubmissionList;
import judge.server.student.SubmissionPage;
import judge.server.teacher.AccountPages;
import judge.server.teacher.ClassPages;
import judge.server.teacher.ComparisonPages;
import judge.server.teacher.DecisionForm;
import judge.server.teacher.DownloadPage;
import judge.server.teacher.JudgingPages;

/** Every address. A {problem} must be open to the visitor, and a {submission} must be their own. */
final class RouteTable {
  private RouteTable() {}

  static List<Route> create() {
    return Stream.of(forAll(), forTheTeacher(), contestApi()).flatMap(List::stream).toList();
  }

  private static List<Route> forAll() {
    return List.of(
        get("/assets/<file>", ANYONE, StaticAssets::send),
        get("/login", ANYONE, LoginPages::show),
        post("/login", ANYONE, LoginPages::logIn),
        post("/logout", MEMBER, LoginPages::logOut),
        get("/account", MEMBER, LoginPages::showAccount),
        post("/account", MEMBER, LoginPages::changePassword),
        get("/", MEMBER, HomePage::show),
        get("/changes", MEMBER, LiveUpdates::await),
        get("/problems/{problem}", MEMBER, ProblemPage::show),
        get("/problems/{problem}/kit.zip", MEMBER, ProblemPage::sendKit),
        get("/problems/{problem}/statements/{file}", MEMBER, ProblemPage::sendDocument),
        get("/problems/{problem}/pictures/{file}", MEMBER, ProblemPage::sendPicture),
        post("/submit", MEMBER, SubmissionActions::submit).withUploads(),
        get("/submissions", MEMBER, SubmissionList::show),
        get("/submissions/{submission}", MEMBER, SubmissionPage::show),
        get("/submissions/{submission}/sources.zip", MEMBER, SubmissionActions::sendSources),
        post("/submissions/{submission}/submit", MEMBER, SubmissionActions::submitTrial),
        post("/submissions/{submission}/explain", MEMBER, SubmissionActions::explain),
        get("/messages", MEMBER, MessagePage::show),
        post("/messages", MEMBER, MessagePage::post),
        get("/scoreboard", MEMBER, new ScoreboardPage()::show));
  }

  private static List<Route> forTheTeacher() {
    return List.of(
        get("/teacher", TEACHER, ClassPages::show),
        get("/teacher/students/{student}", TEACHER, ClassPages::showStudent),
        post("/teacher/students/{student}/decision", TEACHER, DecisionForm::save),
        post("/teacher/students/{student}/password", TEACHER, AccountPages::resetPassword),
        post("/teacher/students/{student}/removal", TEACHER, AccountPages::remove),
        get("/teacher/accounts", TEACHER, AccountPages::show),
        post("/teacher/accounts", TEACHER, AccountPages::add).withUploads(),
        get("/teacher/mistakes", TEACHER, ComparisonPages::showMistakes),
        get("/teacher/similar", TEACHER, new ComparisonPages()::showSimilar),
        get("/teacher/queue", TEACHER, JudgingPages::showQueue),
        get("/teacher/problems", TEACHER, JudgingPages::showProblems),
        post("/teacher/problems/{problem}/rejudge", TEACHER, JudgingPages::rejudgeProblem),
        get("/teacher/rejudgings/{rejudging}", TEACHER, JudgingPages::showRejudging),
        post("/submissions/{submission}/rejudge", TEACHER, JudgingPages::rejudgeSubmission),
        post("/submissions/{submission}/correction", TEACHER, SubmissionActions::correct)
            .withUploads(),
        post("/messages/{message}/answer", TEACHER, MessagePage::answer),
        post("/scoreboard/thaw", TEACHER, ScoreboardPage::thaw),
        get("/teacher/download", TEACHER, DownloadPage::show),
        post("/teacher/download", TEACHER, new DownloadPage()::send).withUploads());
  }

  private static List<Route> contestApi() {
    return List.of(
        get("/api", ANYONE, ContestApi::describe),
        get("/api/contests", API_CLIENT, ContestApi::listContests),
        get("/api/contests/{contest}", API_CLIENT, ContestApi::sendContest),
        get("/api/contests/{contest}/access", API_CLIENT, ContestApi::sendAccess),
        get("/api/contests/{contest}/state", API_CLIENT, ContestApi::sendState),
        get("/api/contests/{contest}/scoreboard", API_CLIENT, ContestApi::sendScoreboard),
        get("/api/contests/{contest}/event-feed", API_CLIENT, new EventFeeds()::send),
        get("/api/contests/{contest}/{collection}", API_CLIENT, ContestApi::sendCollection),
        get("/api/contests/{contest}/{collection}/{id}", API_CLIENT, ContestApi::sendElement));
  }
}
