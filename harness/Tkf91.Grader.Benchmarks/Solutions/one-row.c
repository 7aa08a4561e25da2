/* One row of scores and a byte for each cell's move. All gaps of a letter share one factor. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LEFT, BOTH, UP };

static int code(char letter)
{
    return letter == 'A' ? 0 : letter == 'C' ? 1 : letter == 'G' ? 2 : 3; // rule: letters
}

double tkf91(const char *a, const char *b, double lambda, double mu, double t, const double pi[4],
             char *aligned_a, char *aligned_b)
{
    double beta = (1 - exp((lambda - mu) * t)) / (mu - lambda * exp((lambda - mu) * t)); // rule: beta
    double birth = lambda * beta; // rule: beta
    double spread = 1; // rule: delta
    for (int u = 0; u < 4; u++) // rule: delta
        spread -= pi[u] * pi[u]; // rule: delta
    double kept = exp(-t / spread); // rule: delta transition
    double log_p1 = log(1 - birth) - mu * t; // rule: survival

    double gap[4], pair[4][4];
    for (int u = 0; u < 4; u++) {
        gap[u] = log(birth * pi[u]); // rule: left-border top-border deletion insertion
        for (int v = 0; v < 4; v++) {
            double change = pi[v] * (1 - kept) + (u == v ? kept : 0); // rule: transition
            pair[u][v] = log(lambda / mu * pi[u] * change) + log_p1; // rule: pair
        }
    }

    int n = (int)strlen(a), m = (int)strlen(b);
    char *moves = calloc((size_t)(n + 1), (size_t)(m + 1));
    double *row = calloc((size_t)(m + 1), sizeof *row);
    row[0] = log((1 - lambda / mu) * (1 - birth)); // rule: start
    for (int j = 1; j <= m; j++) // rule: start top-border
        row[j] = row[j - 1] + gap[code(b[j - 1])]; // rule: top-border

    for (int i = 1; i <= n; i++) { // rule: start top-border left-border deletion pair insertion
        int x = code(a[i - 1]); // rule: left-border deletion pair
        double corner = row[0]; // rule: pair
        row[0] += gap[x] + (i > 1 ? log(birth) : 0); // rule: left-border
        for (int j = 1; j <= m; j++) { // rule: left-border deletion pair insertion
            int y = code(b[j - 1]); // rule: pair insertion
            double up = row[j] + gap[x]; // rule: deletion
            double both = corner + pair[x][y]; // rule: pair
            double left = row[j - 1] + gap[y]; // rule: insertion
            corner = row[j]; // rule: pair
            row[j] = fmax(up, fmax(both, left)); // rule: deletion pair insertion
            moves[i * (m + 1) + j] = up == row[j] ? UP : both == row[j] ? BOTH : LEFT; // rule: traceback
        }
    }
    double score = row[m]; // rule: result

    int length = 0; // rule: traceback
    for (int i = n, j = m; i + j > 0; length++) { // rule: traceback
        int move = j == 0 ? UP : moves[i * (m + 1) + j]; // rule: traceback
        aligned_a[length] = move == LEFT ? '-' : a[--i]; // rule: traceback
        aligned_b[length] = move == UP ? '-' : b[--j]; // rule: traceback
    }
    for (int k = 0; k < length / 2; k++) { // rule: traceback
        int other = length - 1 - k; // rule: traceback
        char upper = aligned_a[k], lower = aligned_b[k];
        aligned_a[k] = aligned_a[other], aligned_b[k] = aligned_b[other];
        aligned_a[other] = upper, aligned_b[other] = lower;
    }
    aligned_a[length] = aligned_b[length] = '\0';
    free(moves);
    free(row);
    return score;
}
