package lab3;

import java.util.ArrayList;
import java.util.List;

public class Stack<T> {
  private final List<T> items = new ArrayList<>();

  public void push(T item) {
    items.add(item);
  }

  public T pop() {
    T top = peek();
    items.remove(items.size() - 1);
    return top;
  }

  public T peek() {
    if (items.isEmpty()) {
      throw new EmptyException();
    }
    return items.get(items.size() - 1);
  }

  public int size() {
    return items.size();
  }
}
