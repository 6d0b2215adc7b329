package judge.problem.icpc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import judge.model.CheckerSpec;
import judge.model.ErrorMessages;
import judge.model.NamedFile;
import judge.model.RunKind;
import judge.model.Submission;
import judge.problem.ValidatorSpec;
import judge.problem.files.ProblemFolder;
import judge.problem.files.SettingNode;

/** A package's input and output validators, and the arguments that each test gives them. */
final class PackageValidators {
  private static final Pattern EXITS_WITH_42 =
      Pattern.compile("OK_EXIT_CODE\\W{1,20}42\\b|\\b(?:exit\\s*\\(|return)\\s*42\\b");
  private static final Pattern USES_TESTLIB =
      Pattern.compile("\\bregister(TestlibCmd|Interaction)");

  private final PackageMetadata metadata;
  private final PackagePrograms programs;
  private final List<Submission> output;
  private final boolean testlib;
  private Optional<String> unsupported = Optional.empty();

  PackageValidators(ProblemFolder problemFolder, PackageMetadata metadata, PackagePrograms programs)
      throws IOException {
    this.metadata = metadata;
    this.programs = programs;
    List<Submission> found = programs.tool("output_validator");
    if (found.isEmpty()) {
      found = programs.tools("output_validators");
    }
    if (found.isEmpty() && metadata.needsOwnValidator()) {
      String folder = metadata.isLegacy() ? "output_validators" : "output_validator";
      throw problemFolder.error(
          problemFolder.root().resolve(folder),
          "the problem needs its own validator, but none is here");
    }
    if (!found.isEmpty() && metadata.isLegacy() && !metadata.needsOwnValidator()) {
      problemFolder.warn(
          problemFolder.root().resolve(found.get(0).name()),
          "not used, as problem.yaml does not say \"validation: custom\"");
      found = List.of();
    }
    boolean batch = metadata.runKind().isBatch();
    if (found.size() > 1 && !batch) {
      throw problemFolder.error(
          problemFolder.root().resolve("output_validators"),
          "an interactive or multi-pass problem has one validator, not " + found.size());
    }
    this.output = found;
    this.testlib = found.size() == 1 && isPlainTestlib(found.get(0));
    if (testlib && !batch) {
      unsupported = Optional.of("a testlib interactor must be adapted to exit with 42 and 43");
    }
  }

  /** Converted packages adapt testlib with a script or a changed header; some do neither. */
  private static boolean isPlainTestlib(Submission program) throws IOException {
    boolean testlib = false;
    for (NamedFile file : program.files()) {
      if (file.name().matches("build|run")) {
        return false;
      }
      if (file.extension().matches("\\.(h|hpp|cc|cpp|cxx)")) {
        String source = Files.readString(file.content(), ISO_8859_1);
        if (EXITS_WITH_42.matcher(source).find()) {
          return false;
        }
        testlib |= !file.extension().startsWith(".h") && USES_TESTLIB.matcher(source).find();
      }
    }
    return testlib;
  }

  CheckerSpec checker() {
    if (output.isEmpty()) {
      return new CheckerSpec.IcpcDefault();
    }
    return testlib ? new CheckerSpec.Testlib(output.get(0)) : new CheckerSpec.Icpc(output);
  }

  /**
   * A plain testlib program can only check a finished output; as an interactor it is unsupported.
   */
  RunKind runKind() {
    return testlib ? RunKind.BATCH : metadata.runKind();
  }

  /** Why outputs cannot be checked, as far as the tests read so far show. */
  Optional<String> unsupported() {
    return unsupported;
  }

  List<String> outputArgs(InheritedSettings settings) {
    List<String> args = new ArrayList<>(metadata.validatorFlags());
    Optional<SettingNode> own = settings.get("output_validator_args", "output_validator_flags");
    if (own.isEmpty()) {
      return args;
    }
    SettingNode given = own.get();
    boolean names =
        given.shape() == SettingNode.Shape.MAP
            ? given.get("name").isPresent()
            : output.stream().anyMatch(it -> isCalled(it, given.scalar()));
    if (names && output.size() > 1) {
      unsupported = Optional.of(given.remark("test groups cannot choose among output validators"));
    }
    if (given.shape() == SettingNode.Shape.MAP) {
      args.addAll(given.section("flags").words());
    } else if (!names) {
      args.addAll(given.words());
    }
    if (output.isEmpty() && !metadata.isLegacy()) {
      checkTolerances(args, given);
    }
    return args;
  }

  private static void checkTolerances(List<String> args, SettingNode place) {
    for (String kind : List.of("absolute", "relative")) {
      if (args.stream().filter(it -> it.matches("float_(" + kind + "_)?tolerance")).count() > 1) {
        throw place.error("the " + kind + " tolerance is set twice; keep one");
      }
    }
  }

  List<ValidatorSpec> inputValidators(DataFolder data) throws IOException {
    List<Submission> found = new ArrayList<>();
    List<ValidatorSpec> checks = new ArrayList<>();
    // Only verify runs these, so one that cannot be read must not stop judging.
    for (String folder : List.of("input_validators", "input_format_validators")) {
      found.addAll(
          programs.tools(
              folder,
              (name, cause) ->
                  checks.add(new ValidatorSpec.Unsupported(name, ErrorMessages.describe(cause)))));
    }
    for (Submission program : found) {
      if (program.files().stream().allMatch(it -> it.extension().matches("\\.(ctd|viva)"))) {
        checks.add(
            new ValidatorSpec.Unsupported(
                program.name(), "Checktestdata and VIVA scripts are not supported"));
        continue;
      }
      Map<String, List<String>> args = new HashMap<>();
      for (DataFolder.Case each : data.allCases()) {
        List<String> own =
            each.settings()
                .get("input_validator_args", "input_validator_flags")
                .map(given -> inputArgs(given, program, found))
                .orElse(List.of());
        args.put(
            each.test().name(),
            Stream.concat(own.stream(), each.test().programArgs().stream()).toList());
      }
      checks.add(new ValidatorSpec.Icpc(program, args));
    }
    return checks;
  }

  private static List<String> inputArgs(
      SettingNode given, Submission program, List<Submission> all) {
    if (given.shape() != SettingNode.Shape.MAP) {
      boolean isName = all.stream().anyMatch(it -> isCalled(it, given.scalar()));
      return isName ? List.of() : given.words();
    }
    if (given.get("flags").isPresent()) {
      boolean meant = given.get("name").map(it -> isCalled(program, it.text())).orElse(true);
      return meant ? given.section("flags").words() : List.of();
    }
    return given.entries().stream()
        .filter(entry -> isCalled(program, entry.key()))
        .flatMap(entry -> entry.words().stream())
        .toList();
  }

  private static boolean isCalled(Submission program, String name) {
    String base = program.name().substring(program.name().lastIndexOf('/') + 1);
    return base.equals(name) || base.replaceFirst("\\.[^.]*$", "").equals(name);
  }
}
