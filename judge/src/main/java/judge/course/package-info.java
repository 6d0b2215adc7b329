/**
 * A course or contest that is online, apart from HTTP: it takes submissions in, has them judged,
 * and knows everybody's standing.
 *
 * <pre>{@code
 * try (Course course = new Course(database, catalog, judges, warnings)) {
 *   course.start();
 *   long id = course.desk().accept(account, problem, SentWork.Kind.ANSWER, upload);
 * }
 * }</pre>
 */
package judge.course;
