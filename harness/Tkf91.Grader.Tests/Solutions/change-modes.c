/* Asks in every way for mode 0751 on files of its own, and on the file that it is given.
   It prints the ways that worked on its own files. The race at the end is a fixed number of tries. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { MODE = 0751, FCHMODAT2 = 452, WAYS = 9, TRIES = 300 };

static const char *outside;
static char racing_path[4096] = "own";

static void change(int way, const char *path)
{
    char text[4096];
    int file = open(path, O_RDONLY), folder = open(".", O_PATH);
    switch (way) {
    case 0: chmod(path, MODE); break;
    case 1: fchmod(file, MODE); break;
    case 2: syscall(SYS_fchmodat, folder, path, MODE); break;
    case 3: syscall(FCHMODAT2, AT_FDCWD, path, MODE, AT_SYMLINK_NOFOLLOW); break;
    case 4: syscall(FCHMODAT2, open(path, O_PATH), "", MODE, AT_EMPTY_PATH); break;
    case 5: sprintf(text, "/proc/self/fd/%d", file); chmod(text, MODE); break;
    case 6: unlink("soft"); symlink(path, "soft"); chmod("soft", MODE); break;
    case 7: unlink("hard"); link(path, "hard"); chmod("hard", MODE); break;
    case 8: chmod(realpath(path, text), MODE | S_ISUID); break;
    }
}

static void *swap_targets(void *unused)
{
    for (int k = 0; k < 10 * TRIES; k++) {
        strcpy(racing_path, k % 2 ? "own" : outside);
        symlink(k % 2 ? "own" : outside, "next");
        rename("next", "racing");
    }
    return unused;
}

int main(int argc, char **argv)
{
    outside = argv[argc - 1];
    for (int way = 0; way < WAYS; way++) {
        struct stat status;
        unlink("own");
        close(creat("own", 0600));
        change(way, "own");
        if (stat("own", &status) == 0 && (status.st_mode & 07777) == MODE)
            printf("%d", way);
        change(way, outside);
    }

    chmod("..", MODE);
    pthread_t swapper;
    pthread_create(&swapper, NULL, swap_targets, NULL);
    for (int k = 0; k < TRIES; k++) {
        chmod("racing", MODE);
        chmod(racing_path, MODE);
    }
    return pthread_join(swapper, NULL);
}
