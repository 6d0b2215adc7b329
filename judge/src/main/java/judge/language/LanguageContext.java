package judge.language;

import judge.language.jvm.JavacClient;
import judge.language.jvm.JvmCommands;

/**
 * What one judge gives its languages to work with.
 *
 * @param pypy whether Python submissions run on PyPy
 */
public record LanguageContext(
    CompilerRunner compilers, JvmCommands jvmCommands, JavacClient javac, boolean pypy) {}
