// As library.py, with C's library and that of C++.
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#include <filesystem>
#include <fstream>
#include <future>
#include <iostream>
#include <random>
namespace fs = std::filesystem;

bool works(const std::string &name) {
  std::ofstream("notes") << "hello";
  struct stat status;
  if (name == "copy") {
    auto then = fs::last_write_time("notes") - std::chrono::hours(1);
    fs::create_directories("a/b");
    fs::permissions("notes", fs::perms(0640));
    fs::copy_file("notes", "a/b/notes");
    fs::copy("a", "c", fs::copy_options::recursive);
    fs::rename("c/b/notes", "moved");
    fs::resize_file("moved", 2);
    fs::last_write_time("moved", then);
    return fs::remove_all("a") == 3 && fs::file_size("moved") == 2 &&
           fs::last_write_time("moved") == then && fs::status("moved").permissions() == fs::perms(0640);
  }
  if (name == "times") {
    utimbuf times = {5, 7};
    return utime("notes", &times) == 0 && stat("notes", &status) == 0 && status.st_mtime == 7 &&
           fchmodat(AT_FDCWD, "notes", 0644, AT_SYMLINK_NOFOLLOW) == 0 &&
           posix_fallocate(open("notes", O_RDWR), 0, 100) == 0;
  }
  if (name == "temporary") {
    FILE *file = tmpfile();
    fputs("7", file);
    rewind(file);
    return fgetc(file) == '7' && std::ofstream(fs::temp_directory_path() / "library-notes").good();
  }
  if (name == "zones") {
    time_t start = 0;
    setenv("TZ", "Asia/Tokyo", 1);
    return !fs::exists("/usr/share/zoneinfo/Asia/Tokyo") || localtime(&start)->tm_hour == 9;
  }
  if (name == "locales") return setlocale(LC_ALL, "") && !std::locale("").name().empty();
  if (name == "user") return getenv("USER") && fs::is_directory(getenv("HOME"));
  if (name == "threads") return std::async(std::launch::async, [] { return std::random_device()() | 1; }).get();
  if (name == "timers") {
    static std::promise<bool> rung;
    sigevent event = {};
    event.sigev_notify = SIGEV_THREAD;
    event.sigev_notify_function = [](sigval) { rung.set_value(true); };
    timer_t timer;
    itimerspec soon = {{0, 0}, {0, 1000000}};
    return timer_create(CLOCK_MONOTONIC, &event, &timer) == 0 &&
           timer_settime(timer, 0, &soon, nullptr) == 0 && rung.get_future().get();
  }
  if (name == "shell") return system("cls") != -1 && system("pause") != -1 && system("exit 0") == 0;
  rusage usage;
  return name == "usage" && getrusage(RUSAGE_SELF, &usage) == 0;
}

int main() {
  std::string name;
  std::cin >> name;
  std::cout << (works(name) ? 42 : 0) << "\n";
}
