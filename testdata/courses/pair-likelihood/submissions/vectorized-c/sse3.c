#include <pmmintrin.h>

#include "likelihood.h"

static inline __m128d choose(__m128d mask, __m128d yes, __m128d no)
{
    return _mm_or_pd(_mm_and_pd(mask, yes), _mm_andnot_pd(mask, no));
}

/* A neighbour's values, brought to this cell's exponent. */
static inline __m128d load_at(const double *values, const double *from, __m128d to)
{
    __m128d same = _mm_cmpeq_pd(_mm_loadu_pd(from), to);
    return _mm_mul_pd(_mm_loadu_pd(values), choose(same, _mm_set1_pd(1), _mm_set1_pd(1 / STEP)));
}

static void sweep(struct diagonal d, int length)
{
    const __m128d one = _mm_set1_pd(1);
    for (int k = 0; k < length; k += 2) {
        const double *side_exponent = d.side.exponent + k;
        __m128d exponent = _mm_max_pd(_mm_loadu_pd(side_exponent), _mm_loadu_pd(side_exponent - 1));
        __m128d left = load_at(d.alive + k, side_exponent, exponent);
        __m128d up = load_at(d.side.total + k - 1, side_exponent - 1, exponent);
        __m128d corner = load_at(d.corner.total + k, d.corner.exponent + k, exponent);

        __m128d same = _mm_cmpeq_pd(_mm_loadu_pd(d.a + k), _mm_loadu_pd(d.b + k));
        __m128d odds = choose(same, _mm_loadu_pd(d.match + k), _mm_set1_pd(d.mismatch));
        __m128d alive = _mm_add_pd(left, _mm_mul_pd(odds, corner));
        __m128d total = _mm_add_pd(up, alive);

        __m128d large = _mm_cmpge_pd(total, _mm_set1_pd(STEP));
        __m128d scale = choose(large, _mm_set1_pd(1 / STEP), one);
        _mm_storeu_pd(d.alive + k, _mm_mul_pd(alive, scale));
        _mm_storeu_pd(d.cells.total + k, _mm_mul_pd(total, scale));
        _mm_storeu_pd(d.cells.exponent + k, _mm_add_pd(exponent, _mm_and_pd(large, one)));
    }
}

double pair_likelihood_sse3(const char *a, const char *b, double lambda, double mu, double t, const double pi[4])
{
    return sum_with(sweep, a, b, lambda, mu, t, pi);
}
