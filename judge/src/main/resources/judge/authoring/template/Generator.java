import java.io.PrintWriter;
import java.util.List;
import judge.api.Draws;
import judge.api.InputGenerator;

/** Writes one input. The arguments, from problem.yaml, are COUNT LEAST MOST. */
public class Generator implements InputGenerator {
  @Override
  public void generate(List<String> args, Draws draws, PrintWriter out) {
    // `judge stress` gives no arguments, and gets smaller inputs by making the draws smaller.
    boolean any = args.isEmpty();
    int count = any ? draws.between(1, 1000) : Integer.parseInt(args.get(0));
    int least = any ? 0 : Integer.parseInt(args.get(1));
    int most = any ? 1_000_000_000 : Integer.parseInt(args.get(2));

    out.println(count);
    for (int i = 0; i < count; i++) {
      out.println(draws.between(least, most));
    }
  }
}
