package judge.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import judge.language.jvm.WarmEligibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class WarmEligibilityTest {
  @TempDir Path folder;

  @Test
  void aClassThatLacksAPartGetsNewJvms() throws IOException {
    ClassWriter noSuperclass = new ClassWriter(0);
    noSuperclass.visit(Opcodes.V17, 0, "Odd", null, null, null);
    Files.write(folder.resolve("Odd.class"), noSuperclass.toByteArray());

    assertThat(WarmEligibility.prepare(new Program(null, folder, "Odd"), folder.resolve("out")))
        .hasValueSatisfying(why -> assertThat(why).contains("cannot be inspected"));
  }
}
