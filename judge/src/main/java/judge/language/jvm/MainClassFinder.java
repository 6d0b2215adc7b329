package judge.language.jvm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import judge.files.Folders;
import judge.language.BuildSpec;
import judge.language.CompileError;
import judge.language.syntax.ParsedSource;
import judge.model.NamedFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the class to start from the class files, where no comment or string can mislead. */
public final class MainClassFinder {
  private static final boolean INSTANCE_MAIN_RUNS = Runtime.version().feature() >= 25;
  private static final int PUBLIC_STATIC = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;

  private MainClassFinder() {}

  /** The class files below a folder. */
  public static List<ClassNode> readClasses(Path folder, int parsingOptions) throws IOException {
    List<ClassNode> classes = new ArrayList<>();
    for (NamedFile file : Folders.filesBelow(folder)) {
      ClassNode type = new ClassNode();
      try {
        new ClassReader(Files.readAllBytes(file.content())).accept(type, parsingOptions);
      } catch (RuntimeException malformed) {
        // ASM checks nothing, so damage shows as any unchecked exception.
        throw new IOException(
            file.name() + ": this class file is damaged, or too new to read", malformed);
      }
      classes.add(type);
    }
    return classes;
  }

  /** Makes stack traces name the student's own file, where javac was given another name. */
  public static void renameSource(Path folder, String given, String own) throws IOException {
    for (ClassNode type : readClasses(folder, 0)) {
      if (given.equals(type.sourceFile)) {
        type.sourceFile = own;
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        Files.write(folder.resolve(type.name + ".class"), writer.toByteArray());
      }
    }
  }

  /** The class to start, which is in {@code entry} if that is known. */
  public static String find(BuildSpec spec, Path folder, Optional<ParsedSource> entry)
      throws IOException, CompileError {
    boolean api = spec.role() == BuildSpec.Role.API_TOOL;
    List<ClassNode> all = readClasses(folder, ClassReader.SKIP_CODE);
    List<ClassNode> candidates =
        all.stream().filter(type -> api ? isApiTool(type, all) : hasMain(type)).toList();
    List<ClassNode> inEntry =
        candidates.stream()
            .filter(type -> entry.filter(it -> declares(it, type)).isPresent())
            .toList();
    // A helper class must never stand in for the checker that the teacher wrote.
    if (entry
        .filter(it -> api || (!inEntry.isEmpty() && spec.entryHints().contains(it.name())))
        .isPresent()) {
      candidates = inEntry;
    }
    if (candidates.isEmpty()) {
      throw new CompileError(
          api
              ? "no class implements OutputChecker, InputValidator or InputGenerator"
              : whyNoMain(all));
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

  private static String whyNoMain(List<ClassNode> classes) {
    boolean nearly =
        classes.stream()
            .flatMap(type -> type.methods.stream())
            .anyMatch(MainClassFinder::isMainSinceJava25);
    return (nearly
            ? "the main method is not public static, or takes no String[]"
            : "no main method exists")
        + "; a program starts at public static void main(String[] args), spelt just so";
  }

  private static boolean declares(ParsedSource source, ClassNode type) {
    String packageName =
        type.name.substring(0, Math.max(0, type.name.lastIndexOf('/'))).replace('/', '.');
    return source.baseName().equals(type.sourceFile)
        && source.outline().packageName().equals(packageName);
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

  private static boolean isApiTool(ClassNode type, List<ClassNode> all) {
    return (type.access & Opcodes.ACC_ABSTRACT) == 0 && implementsApi(type, all);
  }

  private static boolean implementsApi(ClassNode type, List<ClassNode> all) {
    return type.interfaces.stream().anyMatch(name -> name.startsWith("judge/api/"))
        || all.stream()
            .filter(
                parent ->
                    parent.name.equals(type.superName) || type.interfaces.contains(parent.name))
            .anyMatch(parent -> implementsApi(parent, all));
  }

  private static boolean hasMain(ClassNode type) {
    return type.methods.stream().anyMatch(MainClassFinder::isMain);
  }

  private static boolean isMain(MethodNode method) {
    return isMainSinceJava25(method)
        && (INSTANCE_MAIN_RUNS
            || ((method.access & PUBLIC_STATIC) == PUBLIC_STATIC && !method.desc.equals("()V")));
  }

  private static boolean isMainSinceJava25(MethodNode method) {
    return method.name.equals("main")
        && (method.access & Opcodes.ACC_PRIVATE) == 0
        && (method.desc.equals("([Ljava/lang/String;)V") || method.desc.equals("()V"));
  }
}
