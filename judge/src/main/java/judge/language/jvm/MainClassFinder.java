package judge.language.jvm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import judge.files.Folders;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.model.NamedFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the class to start from the class files, where no comment or string can mislead. */
public final class MainClassFinder {
  private static final boolean INSTANCE_MAIN_RUNS = Runtime.version().feature() >= 25;
  private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  private MainClassFinder() {}

  /** The class files below a folder. */
  static List<ClassNode> readClasses(Path folder, int parsingOptions) throws IOException {
    List<ClassNode> classes = new ArrayList<>();
    for (NamedFile file : Folders.filesBelow(folder)) {
      ClassNode type = new ClassNode();
      new ClassReader(Files.readAllBytes(file.content())).accept(type, parsingOptions);
      classes.add(type);
    }
    return classes;
  }

  public static String find(BuildSpec spec, Path folder) throws IOException, CompileError {
    boolean api = spec.role() == BuildSpec.Role.API_TOOL;
    List<ClassNode> candidates =
        readClasses(folder, ClassReader.SKIP_CODE).stream()
            .filter(type -> api ? implementsApi(type) : hasMain(type))
            .toList();
    if (candidates.isEmpty()) {
      throw new CompileError(
          api
              ? "no class implements OutputChecker, InputValidator or InputGenerator"
              : "no main method exists; a program starts at"
                  + " public static void main(String[] args), spelt just so");
    }
    candidates = spec.narrow(candidates, MainClassFinder::isNamed);
    candidates = spec.narrow(candidates, MainClassFinder::isInFile);
    List<ClassNode> visible =
        candidates.stream()
            .filter(type -> (type.access & Opcodes.ACC_PUBLIC) != 0 && type.nestHostClass == null)
            .toList();
    candidates = visible.isEmpty() ? candidates : visible;
    List<String> names = candidates.stream().map(type -> type.name.replace('/', '.')).toList();
    if (names.size() > 1) {
      throw new CompileError(
          "several classes have a main method ("
              + String.join(", ", names)
              + "); call the one to run Main, or remove the others");
    }
    return names.get(0);
  }

  private static boolean isNamed(ClassNode type, String hint) {
    String name = type.name.replace('/', '.');
    return name.equalsIgnoreCase(hint)
        || name.substring(name.lastIndexOf('.') + 1).equalsIgnoreCase(hint)
        || (hint.contains(".") && isInFile(type, hint));
  }

  private static boolean isInFile(ClassNode type, String hint) {
    String file = hint.substring(hint.lastIndexOf('/') + 1);
    return file.equalsIgnoreCase(type.sourceFile)
        || (file + ".java").equalsIgnoreCase(type.sourceFile);
  }

  private static boolean implementsApi(ClassNode type) {
    return type.interfaces.stream().anyMatch(name -> name.startsWith("judge/api/"));
  }

  private static boolean hasMain(ClassNode type) {
    return type.methods.stream().anyMatch(MainClassFinder::isMain);
  }

  private static boolean isMain(MethodNode method) {
    boolean takesArgs = method.desc.equals("([Ljava/lang/String;)V");
    return method.name.equals("main")
        && (INSTANCE_MAIN_RUNS
            ? (method.access & Opcodes.ACC_PRIVATE) == 0 && (takesArgs || method.desc.equals("()V"))
            : (method.access & PUBLIC_STATIC) == PUBLIC_STATIC && takesArgs);
  }
}
