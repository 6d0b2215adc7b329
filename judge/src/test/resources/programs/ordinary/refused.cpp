// As refused.py.
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include <filesystem>
#include <iostream>

int main() {
  std::string way, file;
  getline(getline(std::cin, way, '\t'), file, '\t');
  volatile int *volatile nothing = nullptr;
  if (way == "connect") return socket(AF_INET, SOCK_STREAM, 0) < 0;
  if (way == "read") return fgetc(fopen(file.c_str(), "r"));
  if (way == "write") return fopen(file.c_str(), "a") == nullptr;
  if (way == "copy") std::filesystem::copy_file(file, "notes");
  if (way == "start") return execl("/bin/cat", "cat", "/dev/null", nullptr);
  if (way == "shared-map") *(volatile int *)mmap(nullptr, 4, PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0) = 1;
  if (way == "own-bug") system("/bin/cat /dev/null");
  if (way == "own-bug-after-socket") socket(AF_INET, SOCK_STREAM, 0);
  if (way == "own-bug-after-fallback" && !fopen(file.c_str(), "r")) fopen("notes", "w");
  if (way == "own-missing-file") fopen((file + ".missing").c_str(), "r");
  return *nothing;
}
