/* Measures the disk space that a command holds, including what it has tried to hide. */
#include "supervisor.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#define DEEPEST 64
#define TOO_MANY (INT64_C(1) << 40)
#define NEARLY_FULL_BYTES (256 * 1024)

static int64_t size_of(const struct stat *status) {
  return status->st_size > status->st_blocks * 512 ? status->st_size : status->st_blocks * 512;
}

/* Opens a folder whatever its mode, and never through a link. */
static DIR *open_folder(int parent, const char *name) {
  int handle = openat(parent, name, O_PATH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (handle < 0) {
    return NULL;
  }
  char path[32];
  struct stat status;
  snprintf(path, sizeof path, "/proc/self/fd/%d", handle);
  if (fstat(handle, &status) == 0 && (status.st_mode & S_IRWXU) != S_IRWXU) {
    chmod(path, S_IRWXU);
  }
  DIR *folder = opendir(path);
  close(handle);
  return folder;
}

static void add_folder(int parent, const char *name, int depth, struct disk_use *use) {
  DIR *folder = open_folder(parent, name);
  if (folder == NULL) {
    return;
  }
  for (struct dirent *entry; (entry = readdir(folder)) != NULL;) {
    struct stat status;
    if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0 ||
        fstatat(dirfd(folder), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) < 0) {
      continue;
    }
    use->bytes += size_of(&status);
    use->entries += depth < DEEPEST ? 1 : TOO_MANY;
    if (S_ISDIR(status.st_mode) && depth < DEEPEST) {
      add_folder(dirfd(folder), entry->d_name, depth + 1, use);
    }
  }
  closedir(folder);
}

struct disk_use measure_folders(const struct options *options) {
  struct disk_use use = {0, 0};
  for (size_t i = 0; i < options->writable.length; i++) {
    add_folder(AT_FDCWD, options->writable.items[i], 0, &use);
  }
  return use;
}

struct search {
  const struct options *options;
  int64_t bytes;
  ino_t counted[1024]; /* so that a file held in several ways counts once */
  size_t count;
};

static void add_once(struct search *search, ino_t file, int64_t bytes) {
  for (size_t i = 0; i < search->count; i++) {
    if (search->counted[i] == file) {
      return;
    }
  }
  if (search->count < COUNT(search->counted)) {
    search->counted[search->count++] = file;
  }
  search->bytes += bytes;
}

static void add_open_deleted(const char *process, pid_t pid, void *search) {
  (void)pid;
  char path[128];
  snprintf(path, sizeof path, "%s/fd", process);
  DIR *descriptors = opendir(path);
  if (descriptors == NULL) {
    return;
  }
  for (struct dirent *entry; (entry = readdir(descriptors)) != NULL;) {
    struct stat status;
    if (fstatat(dirfd(descriptors), entry->d_name, &status, 0) == 0 && S_ISREG(status.st_mode) &&
        status.st_nlink == 0) {
      add_once(search, status.st_ino, size_of(&status));
    }
  }
  closedir(descriptors);
}

/* The size of a file that is only mapped cannot be read, so each counts as the most it could be. */
static void add_mapped_deleted(const char *process, pid_t pid, void *context) {
  (void)pid;
  struct search *search = context;
  char path[128];
  snprintf(path, sizeof path, "%s/maps", process);
  FILE *maps = fopen(path, "re");
  if (maps == NULL) {
    return;
  }
  char *line = NULL;
  for (size_t capacity = 0; getline(&line, &capacity, maps) > 0;) {
    if (strstr(line, " (deleted)\n") != NULL && strstr(line, search->options->dir) != NULL) {
      unsigned long long file = 0;
      sscanf(line, "%*s %*s %*s %*s %llu", &file);
      add_once(search, (ino_t)file, search->options->disk);
    }
  }
  free(line);
  fclose(maps);
}

int64_t deleted_but_held(const struct options *options, const struct family *family) {
  struct search search = {.options = options};
  each_process(family, add_open_deleted, &search);
  each_process(family, add_mapped_deleted, &search);
  return search.bytes;
}

bool disk_is_full(const char *folder) {
  struct statvfs disk;
  if (statvfs(folder, &disk) < 0) {
    return false;
  }
  /* Some file systems report no totals at all. */
  uint64_t blocks = geteuid() == 0 ? disk.f_bfree : disk.f_bavail;
  return (disk.f_blocks > 0 && blocks * disk.f_frsize < NEARLY_FULL_BYTES) ||
         (disk.f_files > 0 && disk.f_favail == 0);
}
