// The sheet's three matrices in log space, one row at a time, with a table of moves for the way back.
#include <algorithm>
#include <cmath>
#include <cstring>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

namespace {

struct Moves {
    unsigned char best : 2;
    unsigned char before_insertion : 2;
};

int index_of(char letter) { return letter == 'A' ? 0 : letter == 'C' ? 1 : letter == 'G' ? 2 : 3; }

}  // namespace

extern "C" double tkf91(const char *a, const char *b, double lambda, double mu, double t, const double pi[4],
                        char *aligned_a, char *aligned_b)
{
    const double never = -std::numeric_limits<double>::infinity();
    const double beta = (1 - std::exp((lambda - mu) * t)) / (mu - lambda * std::exp((lambda - mu) * t));
    const double kept = std::exp(-t / (1 - pi[0] * pi[0] - pi[1] * pi[1] - pi[2] * pi[2] - pi[3] * pi[3]));
    double gap[4];
    double *pair = new double[16];
    for (int x = 0; x < 4; x++) {
        gap[x] = std::log(lambda * beta * pi[x]);
        for (int y = 0; y < 4; y++)
            pair[4 * x + y] = std::log(lambda / mu * pi[x] * (kept * (x == y) + pi[y] * (1 - kept)) * (1 - lambda * beta)) - mu * t;
    }

    const size_t n = std::strlen(a), m = std::strlen(b);
    std::vector<int> codes(m + 1);
    std::transform(b, b + m, codes.begin() + 1, index_of);
    std::vector<Moves> moves((n + 1) * (m + 1));
    std::vector<double> row(m + 1, never);
    const double origin = std::log((1 - lambda / mu) * (1 - lambda * beta));
    for (size_t i = 0; i <= n; i++) {
        const int x = i ? index_of(a[i - 1]) : 0;
        double corner = never, left = never;
        for (size_t j = 0; j <= m; j++) {
            const double m0 = row[j] + gap[x] + (j == 0 && i > 1 ? std::log(lambda * beta) : 0);
            const double m1 = i + j == 0 ? origin : corner + pair[4 * x + codes[j]];
            const double m2 = left + gap[codes[j]];
            const unsigned char second = m1 >= m2 ? 1 : 2;
            corner = row[j];
            left = std::max(m1, m2);
            row[j] = std::max(m0, left);
            moves[i * (m + 1) + j] = {static_cast<unsigned char>(m0 >= left ? 0 : second), second};
        }
    }

    std::string upper, lower;
    for (size_t i = n, j = m, matrix = 0; i + j > 0;) {
        const Moves cell = moves[i * (m + 1) + j];
        matrix = matrix == 2 ? cell.before_insertion : cell.best;
        upper += matrix == 2 ? '-' : a[--i];
        lower += matrix == 0 ? '-' : b[--j];
    }
    *std::reverse_copy(upper.begin(), upper.end(), aligned_a) = '\0';
    *std::reverse_copy(lower.begin(), lower.end(), aligned_b) = '\0';
    return row[m];
}

int main()
{
    const double pi[4] = {0.25, 0.25, 0.25, 0.25};
    char upper[16], lower[16];
    std::cout << tkf91("ACATA", "CAATT", 1, 2, 0.1, pi, upper, lower) << '\n' << upper << '\n' << lower << '\n';
}
