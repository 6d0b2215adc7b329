package judge.checking;

import java.nio.file.Path;
import judge.model.TestCase;

/**
 * The files that a checker is given for one run of a test, beside the output.
 *
 * @param input a clean copy, in the temporary folder
 * @param answer likewise
 * @param feedback a folder for the checker's own files; it lasts through the passes of the test
 */
public record CheckerFiles(TestCase test, Path input, Path answer, Path feedback) {}
