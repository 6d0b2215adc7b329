package judge.problem.icpc;

import java.util.Map;
import judge.model.Problem;

/** The format's codes for a language with a library, such as {@code python3numpy}. */
final class LanguageCodes {
  private static final Map<String, String> PLAIN =
      Map.of(
          Problem.PYTHON_WITH_NUMPY, "python3", "cgmp", "c", "cppgmp", "cpp", "javaalgs4", "java");

  private LanguageCodes() {}

  /** The language without its library. */
  static String plain(String code) {
    return PLAIN.getOrDefault(code, code);
  }

  /**
   * The language in which to judge a program that states this code. Python finds NumPy by itself;
   * the other libraries would have to be linked, so their programs are skipped.
   */
  static String toJudgeIn(String code) {
    return code.equals(Problem.PYTHON_WITH_NUMPY) ? plain(code) : code;
  }
}
