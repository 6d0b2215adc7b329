/**
 * Makes accounts and checks passwords.
 *
 * <pre>{@code
 * List<Enrolment.Credentials> made = new Enrolment(accounts).enrol(Roster.read(file).members());
 * }</pre>
 */
package judge.course.account;
