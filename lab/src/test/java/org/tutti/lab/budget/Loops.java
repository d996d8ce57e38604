package org.tutti.lab.budget;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads a second copy of Tutti in which every loop counts its iterations. That measures work as a
 * clock would, but gives the same figure on a busy machine. One thread may run the copy at a time.
 */
public final class Loops extends ClassLoader {
  /** Copying this many array elements counts as one iteration. */
  private static final int ELEMENTS_PER_ITERATION = 16;

  private static final List<String> METHODS = new ArrayList<>();
  private static final long[] ITERATIONS = new long[1 << 14];

  Loops() {
    super(Loops.class.getClassLoader());
  }

  /** Is called by the counting copy at each backward jump. */
  public static void count(int method) {
    ITERATIONS[method]++;
  }

  /** Stands for {@link System#arraycopy} in the counting copy. */
  public static void copy(Object source, int from, Object target, int to, int length, int method) {
    ITERATIONS[method] += length / ELEMENTS_PER_ITERATION;
    System.arraycopy(source, from, target, to, length);
  }

  /** Returns the iterations of each method since the last call. */
  static Map<String, Long> take() {
    Map<String, Long> counts = new TreeMap<>();
    for (int method = 0; method < METHODS.size(); method++) {
      counts.merge(METHODS.get(method), ITERATIONS[method], Long::sum);
    }
    Arrays.fill(ITERATIONS, 0);
    return counts;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    // The built-in files are found beside their class, so that must stay the original.
    if (!name.startsWith("org.tutti.")
        || name.startsWith("org.tutti.configs.")
        || name.equals(Loops.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded == null ? findClass(name) : loaded;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream original = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      String simpleName = name.substring(name.lastIndexOf('.') + 1);
      new ClassReader(original).accept(new CountingClass(simpleName, writer), 0);
      byte[] code = writer.toByteArray();
      return defineClass(name, code, 0, code.length);
    } catch (IOException failure) {
      throw new ClassNotFoundException(name, failure);
    }
  }

  private static final class CountingClass extends ClassVisitor {
    private final String className;

    CountingClass(String className, ClassVisitor next) {
      super(Opcodes.ASM9, next);
      this.className = className;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      METHODS.add(className + "." + name);
      MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
      return new CountingMethod(METHODS.size() - 1, next);
    }
  }

  private static final class CountingMethod extends MethodVisitor {
    private static final String LOOPS = Type.getInternalName(Loops.class);
    private static final String COPY = "(Ljava/lang/Object;ILjava/lang/Object;III)V";

    private final int method;
    private final Set<Label> passed = new HashSet<>();

    CountingMethod(int method, MethodVisitor next) {
      super(Opcodes.ASM9, next);
      this.method = method;
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        super.visitLdcInsn(method);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, LOOPS, "count", "(I)V", false);
      }
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean onInterface) {
      if (name.equals("arraycopy")) {
        super.visitLdcInsn(method);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, LOOPS, "copy", COPY, false);
      } else {
        super.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
      }
    }
  }
}
