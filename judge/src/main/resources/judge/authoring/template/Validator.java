import judge.api.InputValidator;
import judge.api.Tokens;

/** Holds an input to the statement. For a rule of your own, throw input.reject("why"). */
public class Validator implements InputValidator {
  @Override
  public void validate(Tokens input) {
    int count = input.nextInt("N", 1, 1000);
    input.endLine();
    for (int i = 1; i <= count; i++) {
      input.nextInt("number " + i, 0, 1_000_000_000);
      input.endLine();
    }
  }
}
