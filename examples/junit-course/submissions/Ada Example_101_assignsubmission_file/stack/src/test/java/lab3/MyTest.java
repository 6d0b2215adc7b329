package lab3;

class MyTest {
  @org.junit.jupiter.api.Test
  void pushes() {
    new Stack<Integer>().push(1);
  }
}
