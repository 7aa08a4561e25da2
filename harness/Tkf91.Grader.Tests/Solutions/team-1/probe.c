#include <pmmintrin.h>

int main(int argc, char **argv)
{
    __m128d halves = _mm_set1_pd(argc * 0.5);
    return _mm_cvtsd_f64(_mm_hadd_pd(halves, halves)) == argc && argv[0] ? 0 : 1;
}
