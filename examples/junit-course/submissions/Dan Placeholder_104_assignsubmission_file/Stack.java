package lab3;

import java.util.ArrayList;
import java.util.List;

public class Stack<T> {
  private final List<T> items = new ArrayList<>();

  public void push(T item) {
    items.add(0, item);
  }

  public T pop() {
    T top = peek();
    items.remove(items.size() - 1);
    return top;
  }

  public T peek() {
    if (items.isEmpty()) {
      System.out.println("The stack is empty!");
      System.exit(0);
    }
    return items.get(items.size() - 1);
  }

  public int size() {
    return items.size();
  }
}
