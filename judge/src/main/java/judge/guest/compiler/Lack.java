package judge.guest.compiler;

/**
 * Why a part of the suite does not compile.
 *
 * @param signature what the student's code lacks, which quotes no test; or "" if that is unknown
 * @param message the compiler's own words, with file and line
 * @param type the class that is missing altogether, if that is the cause; or ""
 */
public record Lack(String signature, String message, String type) {
  static Lack ofType(String type, String remark) {
    return new Lack("the class " + type + remark, "", type);
  }
}
