/* For durability.sh to preload: calls that report failure, but have an effect all the same. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

/* As NFS does when its server restarts between the rename and the reply. */
int rename(const char *from, const char *to) {
    renameat(AT_FDCWD, from, AT_FDCWD, to);
    errno = ENOENT;
    return -1;
}

/* As FAT does, where a file has the mode that the mount gives it: here the one in $MODE. */
int fchmod(int descriptor, mode_t mode) {
    const char *forced = getenv("MODE");
    syscall(SYS_fchmod, descriptor, forced == NULL ? mode : strtoul(forced, NULL, 8));
    errno = EPERM;
    return -1;
}
