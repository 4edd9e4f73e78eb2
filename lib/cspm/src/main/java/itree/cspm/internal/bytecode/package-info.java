/**
 * Translates the expressions that run most to JVM bytecode. That code is eager and gives no
 * messages: whenever it fails or takes long, the interpreter evaluates the expression instead.
 */
@NullMarked
package itree.cspm.internal.bytecode;

import org.jspecify.annotations.NullMarked;
