package judge.model;

/** What to say when a program fails only because this machine's Python is not the contest's. */
public final class PythonAdvice {
  /** Contests run Python on PyPy, and set their time limits by it. */
  public static final String TRY_PYPY = "it may be meant for PyPy, so try --pypy";

  public static final String NO_NUMPY = "it needs NumPy, which is not installed for this Python";

  private PythonAdvice() {}

  public static boolean ranOnCPython(Result result) {
    return result.provenance().language().equals("python3");
  }

  public static boolean lacksNumPy(TestVerdict testVerdict) {
    return testVerdict.verdict() == Verdict.RTE
        && testVerdict.message().contains("No module named 'numpy'");
  }
}
