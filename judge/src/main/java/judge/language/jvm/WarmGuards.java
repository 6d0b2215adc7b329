package judge.language.jvm;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.Set;
import judge.guest.WarmRunner;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Adds calls to {@link WarmRunner} for what only shows as a program runs. */
final class WarmGuards {
  private static final String RUNNER = Type.getInternalName(WarmRunner.class);
  private static final String STRING = "Ljava/lang/String;";
  private static final Set<String> FILE_OPENERS =
      Set.of(
          "java/io/FileInputStream",
          "java/io/FileOutputStream",
          "java/io/FileReader",
          "java/io/FileWriter",
          "java/io/PrintStream",
          "java/io/PrintWriter");

  private WarmGuards() {}

  static boolean needsGuard(String owner, String name, String descriptor) {
    return hasStandIn(owner, name) || namesFile(owner, name, descriptor);
  }

  private static boolean hasStandIn(String owner, String name) {
    return owner.equals("java/lang/System") && (name.equals("exit") || name.equals("getProperty"));
  }

  private static boolean namesFile(String owner, String name, String descriptor) {
    return name.equals("<init>")
        ? owner.equals("java/io/File")
            || (FILE_OPENERS.contains(owner) && descriptor.startsWith("(" + STRING))
        : owner.startsWith("java/nio/file/Path") && !name.equals("toFile");
  }

  /** A file's name can be checked if it is the first of at most two arguments, and is whole. */
  static boolean canGuard(MethodInsnNode call) {
    int most = call.owner.equals("java/io/File") ? 1 : 2;
    return !namesFile(call.owner, call.name, call.desc)
        || (call.desc.startsWith("(" + STRING) && Type.getArgumentCount(call.desc) <= most);
  }

  static void addTo(ClassNode type) {
    type.methods.forEach(WarmGuards::addTo);
    if ((type.access & ACC_INTERFACE) == 0
        && type.superName.equals("java/lang/Object")
        && type.methods.stream().noneMatch(it -> (it.name + it.desc).equals("hashCode()I"))) {
      // An identity hash depends on the JVM's history, so asking for one ends the warm run.
      MethodNode hashCode = new MethodNode(ACC_PUBLIC, "hashCode", "()I", null, null);
      hashCode.instructions.add(runner("abandon", "()I"));
      hashCode.instructions.add(new InsnNode(IRETURN));
      hashCode.visitMaxs(1, 1);
      type.methods.add(hashCode);
    }
  }

  private static void addTo(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof MethodInsnNode call && hasStandIn(call.owner, call.name)) {
        call.owner = RUNNER;
      } else if (instruction instanceof MethodInsnNode call
          && namesFile(call.owner, call.name, call.desc)) {
        method.instructions.insertBefore(call, checkFileName(call));
      }
    }
    method.tryCatchBlocks.stream()
        .map(block -> block.handler)
        .distinct()
        .forEach(handler -> checkCaught(method, handler));
    method.maxStack++;
  }

  private static InsnList checkFileName(MethodInsnNode call) {
    InsnList check = new InsnList();
    if (!call.name.equals("<init>")) {
      check.add(runner("noMoreNames", "([" + STRING + ")[" + STRING));
    }
    check.add(runner("fileName", "(" + STRING + ")" + STRING));
    if (Type.getArgumentCount(call.desc) == 2) {
      check.insertBefore(check.getLast(), new InsnNode(SWAP));
      check.add(new InsnNode(SWAP));
    }
    return check;
  }

  private static void checkCaught(MethodNode method, AbstractInsnNode handler) {
    AbstractInsnNode first = handler;
    while (first.getOpcode() < 0) { // labels, line numbers and frames
      first = first.getNext();
    }
    method.instructions.insertBefore(first, new InsnNode(DUP));
    method.instructions.insertBefore(first, runner("caught", "(Ljava/lang/Throwable;)V"));
  }

  private static MethodInsnNode runner(String name, String descriptor) {
    return new MethodInsnNode(INVOKESTATIC, RUNNER, name, descriptor, false);
  }
}
