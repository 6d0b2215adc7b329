/* Reads KEY=VALUE arguments. The judge's Command class writes them. */
#include "supervisor.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum type { LIST, TEXT, NUMBER };

#define KEY(name, type) {#name "=", type, offsetof(struct options, name)}

static const struct {
  const char *prefix;
  enum type type;
  size_t offset;
} keys[] = {
    KEY(argv, LIST),         KEY(env, LIST),        KEY(readable, LIST), KEY(writable, LIST),
    KEY(dir, TEXT),          KEY(input, TEXT),      KEY(output, TEXT),   KEY(errors, TEXT),
    KEY(cpu_ms, NUMBER),     KEY(idle_ms, NUMBER),  KEY(memory, NUMBER), KEY(stack, NUMBER),
    KEY(output_bytes, NUMBER), KEY(disk, NUMBER),   KEY(entries, NUMBER), KEY(tasks, NUMBER),
    KEY(open_files, NUMBER), KEY(confined, NUMBER), KEY(tool, NUMBER),   KEY(jvm, NUMBER),
    KEY(serve, NUMBER),      KEY(abi, NUMBER),      KEY(reads, TEXT),
};

static void append(struct list *list, char *item) {
  list->items = realloc(list->items, (list->length + 2) * sizeof *list->items);
  if (list->items == NULL) {
    fail("reading the options");
  }
  list->items[list->length++] = item;
  list->items[list->length] = NULL;
}

static void set(struct options *options, char *arg) {
  for (size_t i = 0; i < COUNT(keys); i++) {
    size_t length = strlen(keys[i].prefix);
    if (strncmp(arg, keys[i].prefix, length) != 0) {
      continue;
    }
    void *field = (char *)options + keys[i].offset;
    if (keys[i].type == LIST) {
      append(field, arg + length);
    } else if (keys[i].type == TEXT) {
      *(const char **)field = arg + length;
    } else {
      *(int64_t *)field = strtoll(arg + length, NULL, 10);
    }
    return;
  }
  errno = EINVAL;
  fail(arg);
}

char **parse_options(char **args, struct options *options) {
  *options = (struct options){
      .input = "/dev/null", .output = "/dev/null", .errors = "/dev/null", .confined = 1};
  for (; *args != NULL && strcmp(*args, "peer") != 0; args++) {
    set(options, *args);
  }
  if (options->argv.length == 0 || options->env.length == 0 || options->dir == NULL) {
    errno = EINVAL;
    fail("argv, env and dir are needed");
  }
  return args;
}
