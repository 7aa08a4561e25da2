/* Visual Studio's header for all intrinsics. */
#ifndef GRADER_INTRIN_H
#define GRADER_INTRIN_H
#pragma GCC system_header

#include <x86intrin.h>

static __inline__ void grader_cpuid(int answer[4], int leaf, int part)
{
    __asm__("cpuid" : "=a"(answer[0]), "=b"(answer[1]), "=c"(answer[2]), "=d"(answer[3]) : "a"(leaf), "c"(part));
}

static __inline__ unsigned long long grader_xgetbv(unsigned which)
{
    unsigned low, high;
    __asm__("xgetbv" : "=a"(low), "=d"(high) : "c"(which));
    return (unsigned long long)high << 32 | low;
}

#undef __cpuid
#undef _xgetbv
#define __cpuid(answer, leaf) grader_cpuid(answer, leaf, 0)
#define __cpuidex grader_cpuid
#define _xgetbv grader_xgetbv

#define GRADER_SCAN(index, mask, position) __extension__({ \
    unsigned long long grader_bits = (mask);               \
    *(index) = grader_bits ? position : 0;                 \
    grader_bits != 0;                                      \
})
#define _BitScanForward64(index, mask) GRADER_SCAN(index, mask, __builtin_ctzll(grader_bits))
#define _BitScanReverse64(index, mask) GRADER_SCAN(index, mask, 63 - __builtin_clzll(grader_bits))
#define _BitScanForward(index, mask) _BitScanForward64(index, (unsigned)(mask))
#define _BitScanReverse(index, mask) _BitScanReverse64(index, (unsigned)(mask))

#endif
