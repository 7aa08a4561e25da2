#include <pmmintrin.h>

#include "tkf91.h"

static void sweep(int length, double *cells, const double *sides, const double *corners,
                  const double *a, const double *b, const double *match, double mismatch)
{
    __m128d other = _mm_loaddup_pd(&mismatch);
    for (int k = 0; k < length; k += 2) {
        __m128d same = _mm_cmpeq_pd(_mm_loadu_pd(a + k), _mm_loadu_pd(b + k));
        __m128d gain = _mm_or_pd(_mm_and_pd(same, _mm_loadu_pd(match + k)), _mm_andnot_pd(same, other));
        __m128d gapped = _mm_max_pd(_mm_loadu_pd(sides + k), _mm_loadu_pd(sides + k + 1));
        _mm_storeu_pd(cells + k, _mm_max_pd(_mm_add_pd(_mm_loadu_pd(corners + k), gain), gapped));
    }
}

TKF91_ENTRY(tkf91_sse3, sweep)
