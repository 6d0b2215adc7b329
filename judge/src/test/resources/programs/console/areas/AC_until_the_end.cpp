#include <iostream>

int main() {
  for (double r; std::cout << "Radius (0 ends): ", std::cin >> r;)
    std::cout << 3.14159 * r * r << "\n";
}
