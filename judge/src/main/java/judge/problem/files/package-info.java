/**
 * What the readers of both formats share: a problem's folders as they should be seen, and settings
 * files whose every value knows its file and line.
 *
 * <pre>{@code
 * long millis = CommonSettings.millis(yaml.section("limits").section("time_limit"));
 * }</pre>
 */
package judge.problem.files;
