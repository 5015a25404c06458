// Preloaded, this gives ptys the DTR and RTS that they lack, one pair for all, and logs each change.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

static int lines;

static int set(int wanted) {
  if (wanted == lines) return 0;
  lines = wanted;
  int log = open(getenv("MODEM_LINES_LOG"), O_WRONLY | O_APPEND);
  dprintf(log, "%c%c\n", lines & TIOCM_DTR ? 'D' : '-', lines & TIOCM_RTS ? 'R' : '-');
  return close(log);
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  int *bits = va_arg(rest, int *);
  va_end(rest);
  int result = syscall(SYS_ioctl, fd, request, bits);
  if (result == 0 || errno != ENOTTY) return result;
  switch (request) {
    case TIOCMGET: *bits = lines; return 0;
    case TIOCMSET: return set(*bits);
    case TIOCMBIS: return set(lines | *bits);
    case TIOCMBIC: return set(lines & ~*bits);
    default: return result;
  }
}
