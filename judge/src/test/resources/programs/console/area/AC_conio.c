#include <conio.h>
#include <stdio.h>

void main() {
  float r;
  clrscr();
  printf("Enter the radius :- ");
  scanf("%f", &r);
  printf("Area of the circle is %f", 3.14 * r * r);
  getch();
}
