/* Calls entries on a few small cases, for valgrind to watch. Every buffer has exactly the size that the contract promises.
   Arguments: the folder to work in, and for each entry its library, its function, and "all" or "without-empty". */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef double entry(const char *, const char *, double, double, double, const double *, char *, char *);

static const char *const cases[][2] = {
    {"ACGATA", "AGTGGTA"},
    {"", ""},
    {"", "ACG"},
    {"T", ""},
    {"G", "CATGCATGCATGCATGC"},
    {"TTGACCGATAGGCTAACGTTAGCCATGCAAGTC", "GAC"},
    {"ACGGTCATTGACCGATAGGCTAACGTTAGCCATGCAAGT", "ACGTCATTGACGGATAGGCTTAACGTAGCCATGCTAGTCC"},
};

int main(int argc, char **argv)
{
    static const double pi[4] = {0.27, 0.24, 0.26, 0.23};

    /* Standard output carries valgrind's report, through a copy that it has already made. */
    dup2(2, 1);
    if (argc < 2 || chdir(argv[1]) != 0)
        return 1;

    fputs("tkf91 driver: calling\n", stderr);
    for (int next = 2; next + 2 < argc; next += 3) {
        void *library = dlopen(argv[next], RTLD_NOW);
        entry *align = library ? (entry *)dlsym(library, argv[next + 1]) : NULL;
        if (!align)
            return 1;

        for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
            if (strcmp(argv[next + 2], "all") != 0 && !(*cases[k][0] && *cases[k][1]))
                continue;

            char *a = strdup(cases[k][0]), *b = strdup(cases[k][1]);
            size_t size = strlen(a) + strlen(b) + 1;
            char *row_a = malloc(size), *row_b = malloc(size);
            align(a, b, 1, 2, 0.1, pi, row_a, row_b);
            free(a);
            free(b);
            free(row_a);
            free(row_b);
        }
    }
    return 0;
}
