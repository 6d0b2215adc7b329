/**
 * The read side of the Contest API, version 2026-01. {@link judge.server.contest.ContestView} is
 * the contest as one account may know it; every endpoint and the event feed are made from that.
 */
package judge.server.contest;
