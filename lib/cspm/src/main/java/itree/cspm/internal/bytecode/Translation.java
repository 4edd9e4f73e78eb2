package itree.cspm.internal.bytecode;

/** The bytecode of an expression. */
abstract class Translation {
  /** Its value in a frame of the interpreter. It throws wherever it gives up. */
  abstract Object eval(Attempt attempt, Object[] frame);
}
