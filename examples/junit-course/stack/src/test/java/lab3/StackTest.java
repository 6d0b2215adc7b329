package lab3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StackTest {
  private final Stack<String> stack = new Stack<>();

  @Test
  void startsEmpty() {
    assertEquals(0, stack.size());
  }

  @Test
  void popGivesTheLastPushed() {
    stack.push("first");
    stack.push("second");
    assertEquals("second", stack.pop());
    assertEquals("first", stack.pop());
  }

  @Test
  void peekLeavesTheItem() {
    stack.push("kept");
    assertEquals("kept", stack.peek());
    assertEquals(1, stack.size());
  }

  @Test
  void popRefusesAnEmptyStack() {
    assertThrows(EmptyException.class, stack::pop);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 1000})
  void grows(int count) {
    for (int i = 0; i < count; i++) {
      stack.push("item " + i);
    }
    assertEquals(count, stack.size());
  }
}
