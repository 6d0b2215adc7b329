package judge.model;

/**
 * The files that a program may use in place of standard input and output.
 *
 * @param input "" if there is only standard input
 * @param output "" if there is only standard output
 */
public record ContestFiles(String input, String output) {
  public ContestFiles {
    for (String name : new String[] {input, output}) {
      if (!name.isEmpty() && !name.matches("\\w[\\w.-]*")) {
        throw new BadInputException("\"" + name + "\" is not a plain file name such as CUTS.IN");
      }
    }
  }

  /** Whether this is the name of either, in any letter case. */
  public boolean includes(String name) {
    return name.equalsIgnoreCase(input) || name.equalsIgnoreCase(output);
  }
}
