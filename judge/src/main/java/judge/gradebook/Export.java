package judge.gradebook;

/**
 * The files that course sites export. Each is known by its shape, since its words are translated.
 */
enum Export {
  /** "Participant 4711" first; the grade, then one maximum on every row. */
  MOODLE_WORKSHEET,
  /** Headings such as "Assignment: Lab 1 (Real)", and the time of the export last. */
  MOODLE_GRADES,
  /** Headings such as "Lab 1 (901)", above a row of their maximums. */
  CANVAS,
  /** Headings such as "Lab 1 [Total Pts: 10 Score] |77". */
  BLACKBOARD,
  /** Headings such as {@code Lab 1 Points Grade <Numeric MaxPoints:10>}, and keys after a #. */
  BRIGHTSPACE,
  /** A teacher's own sheet, of which only the headings tell. */
  NONE
}
