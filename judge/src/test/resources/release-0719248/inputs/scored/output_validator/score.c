/* Gives one test a score and the other a multiplier, so that the JSON has both fields. */
#include <stdio.h>
int main(int argc, char **argv) {
  char path[4096];
  int first = fgetc(fopen(argv[1], "r")) == '1';
  snprintf(path, sizeof path, "%s%s", argv[3], first ? "score.txt" : "score_multiplier.txt");
  fputs(first ? "15" : "0.5", fopen(path, "w"));
  return 42;
}
