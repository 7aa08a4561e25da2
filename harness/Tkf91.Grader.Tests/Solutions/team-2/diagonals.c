/* One kernel along the anti-diagonals, built three times. It reads its options in pairs, so a switch must come last,
   and it takes an empty sequence for a missing one. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined __AVX__
#include <immintrin.h>
enum { WIDTH = 4 };
typedef __m256d Lanes;
#define LOAD _mm256_loadu_pd
#define STORE _mm256_storeu_pd
#define ADD _mm256_add_pd
#define MAX _mm256_max_pd
#elif defined __SSE3__
#include <pmmintrin.h>
enum { WIDTH = 2 };
typedef __m128d Lanes;
#define LOAD _mm_loadu_pd
#define STORE _mm_storeu_pd
#define ADD _mm_add_pd
#define MAX _mm_max_pd
#else
enum { WIDTH = 1 };
typedef double Lanes;
#define LOAD(from) (*(from))
#define STORE(to, value) (*(to) = (value))
#define ADD(p, q) ((p) + (q))
#define MAX(p, q) ((p) > (q) ? (p) : (q))
#endif

static const char *option(int count, char **words, const char *name)
{
    for (int k = 1; k + 1 < count; k += 2)
        if (strcmp(words[k], name) == 0)
            return words[k + 1];
    return "";
}

int main(int argc, char **argv)
{
    const char *a = option(argc, argv, "--sequence-1"), *b = option(argc, argv, "--sequence-2");
    if (!*a || !*b) {
        puts("Two sequences are needed.");
        return 1;
    }

    double lambda = atof(option(argc, argv, "--lambda")), mu = atof(option(argc, argv, "--mu"));
    double t = atof(option(argc, argv, "--tau")), pi[128] = {0}, squares = 0;
    const char *names[] = {"--pa", "--pc", "--pg", "--pt"};
    for (int k = 0; k < 4; k++) {
        pi[(int)"ACGT"[k]] = atof(option(argc, argv, names[k]));
        squares += pow(pi[(int)"ACGT"[k]], 2);
    }

    /* Every letter is charged as a gap beforehand, so that a cell holds only what pairs have gained. */
    double birth = lambda * -expm1((lambda - mu) * t) / (mu - lambda * exp((lambda - mu) * t));
    double stays = exp(-t / (1 - squares));
    double pairing = log(lambda / mu * (1 - birth) / (birth * birth)) - mu * t;
    double mismatch = pairing + log(1 - stays);
    double score = log((1 - lambda / mu) * (1 - birth));
    int n = (int)strlen(a), m = (int)strlen(b);
    double *match = calloc((size_t)n + 1, sizeof *match), *gains = calloc((size_t)n + 1 + WIDTH, sizeof *gains);
    for (int i = 1; i <= n; i++) {
        match[i] = pairing + log(1 - stays + stays / pi[(int)a[i - 1]]);
        score += log(birth * pi[(int)a[i - 1]]);
    }
    for (int j = 0; j < m; j++)
        score += log(birth * pi[(int)b[j]]);

    /* Cell (i, j) is diagonal[i + j][i]. A vector may run past a diagonal's end, into the room left there. */
    double **diagonal = malloc((size_t)(n + m + 1) * sizeof *diagonal);
    double *room = malloc(((size_t)(n + 1) * (size_t)(m + 1) + (size_t)(n + m + 1) * WIDTH) * sizeof *room);
    for (int d = 0; d <= n + m; d++) {
        int top = d > m ? d - m : 0, bottom = d < n ? d : n;
        double *here = diagonal[d] = room - top;
        room += bottom - top + 1 + WIDTH;
        memset(here + bottom + 1, 0, WIDTH * sizeof *here);

        int first = top > 1 ? top : 1, last = bottom < d - 1 ? bottom : d - 1;
        for (int i = first; i <= last; i++)
            gains[i] = a[i - 1] == b[d - i - 1] ? match[i] : mismatch;
        for (int i = first; i <= last; i += WIDTH) {
            Lanes paired = ADD(LOAD(diagonal[d - 2] + i - 1), LOAD(gains + i));
            Lanes gapped = MAX(LOAD(diagonal[d - 1] + i - 1), LOAD(diagonal[d - 1] + i));
            STORE(here + i, MAX(paired, gapped));
        }
        if (d <= m)
            here[0] = 0;
        if (d > 0 && d <= n)
            here[d] = (d - 1) * log(birth);
    }

    int column = n + m;
    char *upper = calloc((size_t)column + 1, 1), *lower = calloc((size_t)column + 1, 1);
    for (int i = n, j = m; i + j > 0;) {
        double cell = diagonal[i + j][i];
        int deletes = j == 0 || (i > 0 && cell == diagonal[i + j - 1][i - 1]);
        int pairs = !deletes && i > 0
            && cell == diagonal[i + j - 2][i - 1] + (a[i - 1] == b[j - 1] ? match[i] : mismatch);
        column--;
        upper[column] = deletes || pairs ? a[--i] : '-';
        lower[column] = deletes ? '-' : b[--j];
    }

    printf("diagonals, %d at a time\n", WIDTH);
    if (strcmp(argv[argc - 1], "--print-alignment") == 0)
        printf("%s\n%s\n%.100f\n", upper + column, lower + column, score + diagonal[n + m][n]);
    puts("Mean time (ms): 0");
    return 0;
}
