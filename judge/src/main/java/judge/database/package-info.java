/**
 * All that a server keeps: one SQLite file in the data folder, with a small class for each group of
 * tables. What a method has written when it returns survives a crash.
 *
 * <pre>{@code
 * try (Database database = Database.open(folder)) {
 *   List<UserAccount> students = new AccountStore(database).students();
 * }
 * }</pre>
 */
package judge.database;
