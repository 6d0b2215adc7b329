package judge.language.jvm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import judge.files.Folders;
import judge.language.Program;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Decides from its bytecode whether a Java program's tests may share a JVM, and prepares it for
 * that.
 */
public final class WarmEligibility {
  /** A class in one of these could lose to the JDK's own of that name, and so escape the list. */
  private static final Pattern FOREIGN_PACKAGE =
      Pattern.compile("(javax?|jdk|sun|com/sun|netscape|org/(w3c|xml|ietf|jcp)|judge)/.*");

  private static final Pattern HASHING =
      Pattern.compile("(?i)hash|to\\w{0,30}(Set|Map)|groupingBy");
  private static final Pattern HOLDS_UNHASHED =
      Pattern.compile("[<;]\\[.*>|<Ljava/lang/(StringBu|Object|Class|Runnable)");

  private final Set<String> own;
  private boolean hashes;
  private boolean hasUnhashed;
  private @Nullable String obstacle;

  private WarmEligibility(List<ClassNode> classes) {
    own = classes.stream().map(type -> type.name).collect(Collectors.toSet());
  }

  /** Writes the guarded classes into {@code folder}, or says why the program needs fresh JVMs. */
  public static Optional<String> prepare(Program program, Path folder) throws IOException {
    List<ClassNode> classes = MainClassFinder.readClasses(program.folder(), 0);
    try {
      return prepare(classes, folder);
    } catch (RuntimeException malformed) {
      // ASM checks nothing, so damage shows as any unchecked exception. A new JVM will verify them.
      return Optional.of("its classes cannot be inspected: " + malformed);
    }
  }

  private static Optional<String> prepare(List<ClassNode> classes, Path folder) throws IOException {
    WarmEligibility inspection = new WarmEligibility(classes);
    classes.forEach(inspection::inspect);
    // Identity hashes depend on the JVM's history, and with them the order of a hash table.
    inspection.require(!(inspection.hashes && inspection.hasUnhashed), "identity hashes");
    if (inspection.obstacle != null) {
      return Optional.of("it uses " + inspection.obstacle);
    }
    for (ClassNode type : classes) {
      WarmGuards.addTo(type);
      ClassWriter writer = new ClassWriter(0);
      type.accept(writer);
      Path file = folder.resolve(type.name + ".class");
      Folders.createParent(file);
      try {
        Files.write(file, writer.toByteArray());
      } catch (IndexOutOfBoundsException tooLarge) {
        return Optional.of("it is too large to guard");
      }
    }
    return Optional.empty();
  }

  private void require(boolean allowed, String what) {
    if (!allowed && obstacle == null) {
      obstacle = what;
    }
  }

  private void inspect(ClassNode type) {
    require(!FOREIGN_PACKAGE.matcher(type.name).matches(), "the package of " + type.name);
    inspectSupertype(type.superName);
    type.interfaces.forEach(this::inspectSupertype);
    inspectSignature(type.signature);
    hasUnhashed |= (type.access & Opcodes.ACC_ENUM) != 0;
    for (FieldNode field : type.fields) {
      inspectSignature(field.signature);
      hasUnhashed |= type.superName.equals("java/lang/Record") && field.desc.startsWith("[");
    }
    for (MethodNode method : type.methods) {
      require((method.access & Opcodes.ACC_NATIVE) == 0, "native code");
      require(!method.name.equals("finalize"), "a finalizer");
      inspectSignature(method.signature);
      if (method.localVariables != null) {
        method.localVariables.forEach(variable -> inspectSignature(variable.signature));
      }
      method.instructions.forEach(this::inspectInstruction);
    }
  }

  private void inspectSupertype(String name) {
    require(own.contains(name) || WarmAllowList.allowsSupertype(name), name);
  }

  /** Notes a collection of arrays, or of other things that are hashed by their identity. */
  private void inspectSignature(@Nullable String signature) {
    hasUnhashed |= signature != null && HOLDS_UNHASHED.matcher(signature).find();
  }

  private void inspectInstruction(AbstractInsnNode instruction) {
    // A test that calls System.exit never lets go of its locks.
    require(instruction.getOpcode() != Opcodes.MONITORENTER, "a synchronized block");
    if (instruction instanceof MethodInsnNode call) {
      inspectMember(call.owner, call.name, call.desc);
      require(WarmGuards.canGuard(call), call.owner + "." + call.name + call.desc);
    } else if (instruction instanceof FieldInsnNode field) {
      inspectMember(field.owner, field.name, field.desc);
      require(field.getOpcode() != Opcodes.PUTSTATIC || own.contains(field.owner), field.name);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      require(WarmAllowList.allowsBootstrap(dynamic.bsm.getOwner()), dynamic.bsm.getOwner());
      List.of(dynamic.bsmArgs).forEach(this::inspectConstant);
    } else if (instruction instanceof LdcInsnNode constant) {
      inspectConstant(constant.cst);
    } else if (instruction instanceof TypeInsnNode type && type.getOpcode() == Opcodes.NEW) {
      require(!type.desc.equals("java/lang/Object"), "identity hashes");
    }
  }

  private void inspectConstant(Object constant) {
    require(!(constant instanceof ConstantDynamic), "a dynamic constant");
    if (constant instanceof Handle handle) {
      inspectMember(handle.getOwner(), handle.getName(), handle.getDesc());
      require(
          !WarmGuards.needsGuard(handle.getOwner(), handle.getName(), handle.getDesc()),
          "a reference to " + handle.getOwner() + "." + handle.getName());
    }
  }

  private void inspectMember(String owner, String name, String descriptor) {
    String member = owner + "." + name;
    require(WarmAllowList.allowsName(name, descriptor), member);
    require(own.contains(owner) || WarmAllowList.allowsMember(owner, name), member);
    hashes |= HASHING.matcher(member).find() && !owner.equals("java/lang/String");
  }
}
