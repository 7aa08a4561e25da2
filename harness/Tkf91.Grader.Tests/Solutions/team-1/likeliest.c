/* Works in logarithms, with two faults: it prints exp of the score, and multiplies out powers on the borders. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { DELETE, PAIR, INSERT };
typedef struct { double by[3]; } Cell;

static const char *option(char **words, const char *name)
{
    for (; words[0] && words[1]; words++)
        if (strcmp(words[0], name) == 0)
            return words[1];
    exit(1);
}

/* The first of the best moves into a cell, among those from `first` on. */
static int best_move(const Cell *cell, int first)
{
    int best = first;
    for (int move = first + 1; move <= INSERT; move++)
        if (cell->by[move] > cell->by[best])
            best = move;
    return best;
}

static double best_of(const Cell *cell, int first) { return cell->by[best_move(cell, first)]; }

static int code(char letter) { return (int)(strchr("ACGT", letter) - "ACGT"); }

int main(int argc, char **argv)
{
    (void)argc;
    const char *a = option(argv, "--sequence-1"), *b = option(argv, "--sequence-2");
    double lambda = atof(option(argv, "--lambda")), mu = atof(option(argv, "--mu")), t = atof(option(argv, "--tau"));
    double pi[4] = {
        atof(option(argv, "--pa")), atof(option(argv, "--pc")), atof(option(argv, "--pg")), atof(option(argv, "--pt")),
    };
    clock_t started = clock();

    double beta = (1 - exp((lambda - mu) * t)) / (mu - lambda * exp((lambda - mu) * t));
    double ratio = lambda / mu, birth = lambda * beta;
    double stays = exp(-t / (1 - pi[0] * pi[0] - pi[1] * pi[1] - pi[2] * pi[2] - pi[3] * pi[3]));
    double survives = exp(-mu * t) * (1 - birth), is_replaced = (1 - exp(-mu * t) - mu * beta) * (1 - birth);
    double deletion[4], insertion[4], pair[4][4];
    for (int from = 0; from < 4; from++) {
        deletion[from] = log(ratio * pi[from] * mu * beta);
        insertion[from] = log(pi[from] * birth);
        for (int to = 0; to < 4; to++) {
            double change = (from == to ? stays : 0) + pi[to] * (1 - stays);
            pair[from][to] = log(ratio * pi[from] * fmax(change * survives, pi[to] * is_replaced));
        }
    }

    int n = (int)strlen(a), m = (int)strlen(b);
    Cell (*cells)[m + 1] = malloc((size_t)(n + 1) * sizeof *cells);
    double start = (1 - ratio) * (1 - birth), letters = 0;
    cells[0][0] = (Cell){{-INFINITY, log(start), -INFINITY}};
    for (int i = 1; i <= n; i++) {
        letters += log(pi[code(a[i - 1])] * mu * beta);
        cells[i][0] = (Cell){{log(start * pow(ratio, i) * pow(birth, i - 1)) + letters, -INFINITY, -INFINITY}};
    }
    letters = 0;
    int *y = malloc((size_t)(m + 1) * sizeof *y);
    for (int j = 1; j <= m; j++) {
        y[j] = code(b[j - 1]);
        letters += log(pi[y[j]]);
        cells[0][j] = (Cell){{-INFINITY, -INFINITY, log(start * pow(birth, j)) + letters}};
    }
    for (int i = 1; i <= n; i++) {
        int x = code(a[i - 1]);
        for (int j = 1; j <= m; j++) {
            cells[i][j].by[DELETE] = deletion[x] + best_of(&cells[i - 1][j], DELETE);
            cells[i][j].by[PAIR] = pair[x][y[j]] + best_of(&cells[i - 1][j - 1], DELETE);
            cells[i][j].by[INSERT] = insertion[y[j]] + best_of(&cells[i][j - 1], PAIR);
        }
    }

    int column = n + m, move = DELETE;
    char *upper = calloc((size_t)column + 1, 1), *lower = calloc((size_t)column + 1, 1);
    for (int i = n, j = m; i + j > 0;) {
        move = j == 0 ? DELETE : i == 0 ? INSERT : best_move(&cells[i][j], move == INSERT ? PAIR : DELETE);
        column--;
        upper[column] = move == INSERT ? '-' : a[--i];
        lower[column] = move == DELETE ? '-' : b[--j];
    }

    printf("Took %ld µs\n", (long)(clock() - started));
    printf("An alignment of %d columns with score %g:\n", n + m - column, exp(best_of(&cells[n][m], DELETE)));
    printf("%s\n%s\n", upper + column, lower + column);
    return 0;
}
