package judge.language.junit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import judge.guest.runner.ReflectionGuard;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Fits compiled classes for the runner's JVM, and puts guards into the student's. */
final class SuiteRewriter {
  private static final String GUARD = Type.getInternalName(ReflectionGuard.class);

  /** The plan holds a disabled test only if the teacher wants it run. */
  private static final Set<String> DISABLING =
      Set.of("Lorg/junit/Ignore;", "Lorg/junit/jupiter/api/Disabled;");

  /** What the student's classes were seen to use. */
  final Set<String> doubtfulMeans = new TreeSet<>();

  private final Map<String, ClassNode> ownClasses = new HashMap<>();

  /** {@code ownClasses} are the student's. */
  SuiteRewriter(List<ClassNode> ownClasses) {
    ownClasses.forEach(type -> this.ownClasses.put(type.name, type));
  }

  byte[] rewrite(byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    boolean own = ownClasses.containsKey(reader.getClassName());
    ClassWriter writer = new ClassWriter(0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
            return DISABLING.contains(type) ? null : super.visitAnnotation(type, visible);
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            // A test that imports it with a star could call it in place of JUnit's.
            if (own
                && name.matches(
                    "assert(Equals|True|False|That|Throws|Null|NotNull|Same|ArrayEquals)")) {
              doubtfulMeans.add("a method of its own called " + name);
            }
            MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
            return own ? new Guarding(next) : new Fitting(next);
          }
        },
        0);
    return writer.toByteArray();
  }

  private static class Fitting extends MethodVisitor {
    Fitting(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
      return DISABLING.contains(type) ? null : super.visitAnnotation(type, visible);
    }

    /** Tests restore System.out from FileDescriptor.out, which here carries the runner's events. */
    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      boolean toTheJudge = owner.equals("java/io/FileDescriptor") && name.equals("out");
      super.visitFieldInsn(opcode, owner, toTheJudge ? "err" : name, descriptor);
    }
  }

  /** No guard branches, so the method's stack map stays true. */
  private final class Guarding extends Fitting {
    Guarding(MethodVisitor next) {
      super(next);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (owner.equals("java/io/FileDescriptor")) {
        doubtfulMeans.add(ForgeryMeans.nameOf(owner, name));
      }
      super.visitFieldInsn(opcode, owner, name, descriptor);
    }

    @Override
    public void visitLdcInsn(Object constant) {
      noteText(constant);
      super.visitLdcInsn(constant);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean onInterface) {
      switch (treat(owner, name, descriptor)) {
        case CHECKED -> checkReceiverBelow(Type.getArgumentTypes(descriptor).length);
        case REFUSED -> refuse(owner, name);
        default -> {}
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
    }

    /** A method reference is called from elsewhere, where no check can be put. */
    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle linker, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle target
            && treat(target.getOwner(), target.getName(), target.getDesc())
                    .compareTo(ForgeryMeans.Treatment.CHECKED)
                >= 0) {
          refuse(target.getOwner(), target.getName());
        }
        noteText(argument);
      }
      super.visitInvokeDynamicInsn(name, descriptor, linker, arguments);
    }

    @Override
    public void visitMaxs(int stack, int locals) {
      super.visitMaxs(stack + 2, locals);
    }

    private void noteText(Object constant) {
      if (constant instanceof String text) {
        ForgeryMeans.inText(text).ifPresent(doubtfulMeans::add);
      }
    }

    /** The first class from {@code named} upwards that has the method, or is not the student's. */
    private String inheritedFrom(String named, String name, String descriptor) {
      ClassNode type = ownClasses.get(named);
      return type == null
              || type.methods.stream()
                  .anyMatch(it -> it.name.equals(name) && it.desc.equals(descriptor))
          ? named
          : inheritedFrom(type.superName, name, descriptor);
    }

    private ForgeryMeans.Treatment treat(String named, String name, String descriptor) {
      String owner = inheritedFrom(named, name, descriptor);
      ForgeryMeans.Treatment treatment =
          ownClasses.containsKey(owner)
              ? ForgeryMeans.Treatment.NONE
              : ForgeryMeans.ofCall(owner, name, descriptor);
      if (treatment != ForgeryMeans.Treatment.NONE) {
        doubtfulMeans.add(ForgeryMeans.nameOf(owner, name));
      }
      return treatment;
    }

    /** Copies the receiver from below its 0, 1 or 2 arguments to the top, for the guard to take. */
    private void checkReceiverBelow(int arguments) {
      List<Integer> copy =
          switch (arguments) {
            case 0 -> List.of(Opcodes.DUP);
            case 1 -> List.of(Opcodes.DUP2, Opcodes.POP);
            default -> List.of(Opcodes.DUP2_X1, Opcodes.POP2, Opcodes.DUP_X2);
          };
      copy.forEach(super::visitInsn);
      super.visitMethodInsn(Opcodes.INVOKESTATIC, GUARD, "check", "(Ljava/lang/Object;)V", false);
    }

    private void refuse(String owner, String name) {
      super.visitLdcInsn(ForgeryMeans.nameOf(owner, name));
      super.visitMethodInsn(Opcodes.INVOKESTATIC, GUARD, "refuse", "(Ljava/lang/String;)V", false);
    }
  }
}
