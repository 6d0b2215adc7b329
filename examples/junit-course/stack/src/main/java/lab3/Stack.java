package lab3;

public class Stack<T> {
  public void push(T item) {}

  public T pop() {
    return null;
  }

  public T peek() {
    return null;
  }

  public int size() {
    return 0;
  }
}
