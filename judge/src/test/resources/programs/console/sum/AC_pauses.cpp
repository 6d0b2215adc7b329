#include <conio.h>
#include <iostream>

void clrscr() { std::cout << "\033[2J"; }

int main() {
  int a, b;
  std::cout << "Press any key to start";
  getch();
  clrscr();
  std::cin >> a >> b;
  std::cout << "Result\nThe sum is " << a + b << " units";
  getch();
}
