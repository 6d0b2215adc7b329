package judge.intake;

import static judge.intake.SeveralFilesTest.project;

import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Python programs that {@link SeveralFilesTest} expects to be accepted. */
final class PythonProjects {
  static final String PYTHON_HALF = "def halve(n): return n // 2";

  private PythonProjects() {}

  static Stream<Arguments> importing() {
    return Stream.of(
        project(
            "a library's name that is also a file's",
            "half.py",
            "from math import floor\nprint(floor(42.5))",
            "floor.py",
            "def ("),
        project(
            "another problem named as a library",
            "half.py",
            "from queue import Queue\nprint(Queue(42).maxsize)",
            "queue.py",
            "print(input())"),
        project(
            "a module named as the problem",
            "main.py",
            "import half\nprint(half.halve(84))",
            "half.py",
            PYTHON_HALF),
        project(
            "imports from the project's root",
            "src/half.py",
            "from src.h import halve\nprint(halve(84))",
            "src/h.py",
            PYTHON_HALF),
        project(
            "a relative import",
            "app/half.py",
            "from .h import (\n  halve)\nprint(halve(84))",
            "app/h.py",
            PYTHON_HALF),
        project(
            "a package",
            "half.py",
            "from kit import h\nprint(h.halve(84))",
            "kit/__init__.py",
            "",
            "kit/h.py",
            PYTHON_HALF),
        project(
            "a broken module that is never loaded",
            "half.py",
            "def debug():\n  import draft\nprint(42)",
            "draft.py",
            "def ("),
        project(
            "work saved in venv",
            "venv/main.py",
            "print(42)",
            "venv/bin/activate_this.py",
            "print(0)"),
        project(
            "an answer with a test in it",
            "half.py",
            "import unittest\ndef test_it(): pass\nprint(42)"));
  }

  static Stream<Arguments> unusual() {
    return Stream.of(
        project(
            "a script that a trial imports",
            "half.py",
            "def halve(n): return n // 2\nprint(halve(int(input())))",
            "half_check.py",
            "from half import halve\nprint(halve(2))"),
        project(
            "a test with no library",
            "half.py",
            PYTHON_HALF,
            "main.py",
            "import half\nprint(half.halve(84))",
            "test_half.py",
            "import half\ndef test_it(): assert half.halve(2) == 1"),
        project(
            "an answer that is named like a test",
            "half_test.py",
            "def testcase(): print(int(input()) // 2)\ntestcase()"),
        project(
            "an answer with its tests inside",
            "my_half.py",
            "import unittest\ndef test_it(): assert True\nprint(int(input()) // 2)"),
        project(
            "an answer that has the library's words",
            "half.py",
            "from queue import Queue\nprint(Queue(int(input()) // 2).maxsize)",
            "queue.py",
            "class Queue: pass\nprint(input())"),
        project(
            "a module that passes names on",
            "main.py",
            "from half import halve\nprint(halve(84))",
            "half.py",
            "from h import *",
            "h.py",
            PYTHON_HALF),
        project(
            "the modules in __all__",
            "half.py",
            "from kit import *\nprint(h.halve(84))",
            "kit/__init__.py",
            "__all__ = ['h']",
            "kit/h.py",
            PYTHON_HALF),
        project(
            "a module beside the script and in a package",
            "half.py",
            "from kit import a\nprint(a.N)",
            "kit/a.py",
            "from n import N",
            "kit/n.py",
            "N = 0",
            "n.py",
            "N = 42"),
        project(
            "a relative import below a dotted folder",
            "v1.0/app/half.py",
            "from .h import halve\nfrom kit.n import N\nprint(halve(N))",
            "v1.0/app/h.py",
            PYTHON_HALF,
            "v1.0/kit/n.py",
            "N = 84"));
  }
}
