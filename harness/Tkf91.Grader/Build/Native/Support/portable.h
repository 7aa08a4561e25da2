/* Read before a source that does not compile without it. The grader asks for each name that the source uses and does
   not declare itself. As a system header, nothing in here causes a warning. */
#pragma GCC system_header

/* Other libraries' headers include more of each other than this one's do. */
#if !defined __cplusplus && !defined _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef __cplusplus
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <iterator>
#include <limits>
#include <memory>
#include <numeric>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>
#if __cplusplus >= 201103L
#include <array>
#include <chrono>
#include <tuple>
#include <unordered_map>
#endif
#if __cplusplus >= 201703L
#include <optional>
#include <string_view>
#endif
namespace std {
using ::ceilf; using ::expf; using ::fabsf; using ::floorf; using ::logf; using ::log10f; using ::powf; using ::sqrtf;
using ::ceill; using ::expl; using ::fabsl; using ::floorl; using ::logl; using ::log10l; using ::powl; using ::sqrtl;
}
#endif
#if defined GRADER_WANTS_isnan && defined __cplusplus
using std::isnan;
#endif
#if defined GRADER_WANTS_isinf && defined __cplusplus
using std::isinf;
#endif
#if defined GRADER_WANTS_isfinite && defined __cplusplus
using std::isfinite;
#endif

/* The keywords of Visual Studio. */
#ifdef GRADER_WANTS___declspec
#undef __declspec
#define __declspec(what) GRADER_DECLSPEC_##what
#endif
#ifdef GRADER_WANTS__declspec
#define _declspec(what) GRADER_DECLSPEC_##what
#endif
#define GRADER_DECLSPEC_align(bytes) __attribute__((aligned(bytes)))
#define GRADER_DECLSPEC_noinline __attribute__((noinline))
#define GRADER_DECLSPEC_noreturn __attribute__((noreturn))
#define GRADER_DECLSPEC_selectany __attribute__((weak))
#define GRADER_DECLSPEC_thread __thread
#define GRADER_DECLSPEC_deprecated
#define GRADER_DECLSPEC_dllexport
#define GRADER_DECLSPEC_dllimport
#define GRADER_DECLSPEC_noalias
#define GRADER_DECLSPEC_nothrow
#define GRADER_DECLSPEC_novtable
#define GRADER_DECLSPEC_restrict
#define GRADER_DECLSPEC_safebuffers
#ifdef GRADER_WANTS___forceinline
#define __forceinline __inline__
#endif
#ifdef GRADER_WANTS__inline
#define _inline __inline__
#endif
#ifdef GRADER_WANTS___cdecl
#define __cdecl
#endif
#ifdef GRADER_WANTS__cdecl
#define _cdecl
#endif
#ifdef GRADER_WANTS___stdcall
#define __stdcall
#endif
#ifdef GRADER_WANTS__stdcall
#define _stdcall
#endif
#ifdef GRADER_WANTS___fastcall
#define __fastcall
#endif
#ifdef GRADER_WANTS___vectorcall
#define __vectorcall
#endif
#ifdef GRADER_WANTS___int8
#define __int8 char
#endif
#ifdef GRADER_WANTS___int16
#define __int16 short
#endif
#ifdef GRADER_WANTS___int32
#define __int32 int
#endif
#ifdef GRADER_WANTS___int64
#define __int64 long long
#endif
#ifdef GRADER_WANTS___assume
#define __assume(condition) ((void)0)
#endif
#ifdef GRADER_WANTS___pragma
#define __pragma(...)
#endif
#ifdef GRADER_WANTS___FUNCSIG__
#define __FUNCSIG__ __func__
#endif
#if defined GRADER_WANTS_restrict && defined __cplusplus
#define restrict __restrict
#endif

/* Its library. */
static __inline__ void *grader_aligned_malloc(size_t size, size_t alignment)
{
    void *block;
    return posix_memalign(&block, alignment < sizeof block ? sizeof block : alignment, size) == 0 ? block : NULL;
}

static __inline__ int grader_copy(char *target, size_t size, const char *source, size_t most)
{
    size_t length = strnlen(source, most);
    if (length >= size && most != (size_t)-1)
        abort();
    length = length < size ? length : size - 1;
    memmove(target, source, length);
    target[length] = 0;
    return 0;
}

static __inline__ int grader_copy_all(char *target, size_t size, const char *source)
{
    return grader_copy(target, size, source, strlen(source));
}

static __inline__ int grader_append(char *target, size_t size, const char *source)
{
    return grader_copy_all(target + strlen(target), size - strlen(target), source);
}

static __inline__ int grader_move(void *target, size_t size, const void *source, size_t count)
{
    if (count > size)
        return ERANGE;
    memmove(target, source, count);
    return 0;
}

static __inline__ int grader_open(FILE **file, const char *path, const char *mode)
{
    *file = fopen(path, mode);
    return *file ? 0 : errno;
}

static __inline__ char *grader_reverse(char *text)
{
    size_t left = 0, right = strlen(text);
    while (left + 1 < right) {
        char kept = text[left];
        text[left++] = text[--right];
        text[right] = kept;
    }
    return text;
}

static __inline__ int grader_print(char *target, size_t size, const char *format, ...)
{
    int length;
    va_list values;
    va_start(values, format);
    length = vsnprintf(target, size, format, values);
    va_end(values);
    return length;
}

/* In C++ these take the size of an array from its type. */
#if defined __cplusplus && __cplusplus >= 201103L
template <size_t Size> int grader_copy(char (&target)[Size], const char *source, size_t most)
{
    return grader_copy(target, Size, source, most);
}

template <size_t Size> int grader_copy_all(char (&target)[Size], const char *source)
{
    return grader_copy_all(target, Size, source);
}

template <size_t Size> int grader_append(char (&target)[Size], const char *source)
{
    return grader_append(target, Size, source);
}

template <size_t Size, class... Values> int grader_print(char (&target)[Size], const char *format, Values... values)
{
    return snprintf(target, Size, format, values...);
}
#endif

#ifdef GRADER_WANTS__aligned_malloc
#define _aligned_malloc grader_aligned_malloc
#endif
#ifdef GRADER_WANTS__aligned_realloc
#include <malloc.h>
static __inline__ void *_aligned_realloc(void *old, size_t size, size_t alignment)
{
    size_t kept = old ? malloc_usable_size(old) : 0;
    void *block = size ? grader_aligned_malloc(size, alignment) : NULL;
    if (block && old)
        memcpy(block, old, kept < size ? kept : size);
    if (block || !size)
        free(old);
    return block;
}
#endif
#ifdef GRADER_WANTS__aligned_free
#define _aligned_free free
#endif
#ifdef GRADER_WANTS_strcpy_s
#define strcpy_s grader_copy_all
#endif
#ifdef GRADER_WANTS_strncpy_s
#define strncpy_s grader_copy
#endif
#ifdef GRADER_WANTS_strcat_s
#define strcat_s grader_append
#endif
#ifdef GRADER_WANTS_memcpy_s
#define memcpy_s grader_move
#endif
#ifdef GRADER_WANTS_memmove_s
#define memmove_s grader_move
#endif
#ifdef GRADER_WANTS_sprintf_s
#define sprintf_s grader_print
#endif
#ifdef GRADER_WANTS_fopen_s
#define fopen_s grader_open
#endif
#ifdef GRADER_WANTS__strrev
#define _strrev grader_reverse
#endif
#ifdef GRADER_WANTS_strrev
#define strrev grader_reverse
#endif
#ifdef GRADER_WANTS_strnlen_s
#define strnlen_s strnlen
#endif
#ifdef GRADER_WANTS_strtok_s
#define strtok_s strtok_r
#endif
#ifdef GRADER_WANTS_printf_s
#define printf_s printf
#endif
#ifdef GRADER_WANTS_fprintf_s
#define fprintf_s fprintf
#endif
#ifdef GRADER_WANTS_scanf_s
#define scanf_s scanf
#endif
#ifdef GRADER_WANTS_fscanf_s
#define fscanf_s fscanf
#endif
#ifdef GRADER_WANTS_sscanf_s
#define sscanf_s sscanf
#endif
#ifdef GRADER_WANTS__snprintf
#define _snprintf snprintf
#endif
#ifdef GRADER_WANTS__strdup
#define _strdup strdup
#endif
#ifdef GRADER_WANTS__stricmp
#define _stricmp strcasecmp
#endif
#ifdef GRADER_WANTS__alloca
#define _alloca __builtin_alloca
#endif
#ifdef GRADER_WANTS__malloca
#define _malloca malloc
#endif
#ifdef GRADER_WANTS__freea
#define _freea free
#endif
#ifdef GRADER_WANTS__isnan
#define _isnan __builtin_isnan
#endif
#ifdef GRADER_WANTS__finite
#define _finite __builtin_isfinite
#endif
#ifdef GRADER_WANTS__HUGE
#define _HUGE __builtin_huge_val()
#endif
#ifdef GRADER_WANTS___nop
#define __nop() ((void)0)
#endif
#ifdef GRADER_WANTS___popcnt
#define __popcnt __builtin_popcount
#endif
#ifdef GRADER_WANTS___popcnt64
#define __popcnt64 __builtin_popcountll
#endif
#ifdef GRADER_WANTS__ASSERT
#define _ASSERT assert
#endif
#ifdef GRADER_WANTS__ASSERTE
#define _ASSERTE assert
#endif
#ifdef GRADER_WANTS__TRUNCATE
#define _TRUNCATE ((size_t)-1)
#endif
#ifdef GRADER_WANTS_errno_t
#define errno_t int
#endif
#ifdef GRADER_WANTS_rsize_t
#define rsize_t size_t
#endif
#ifdef GRADER_WANTS__countof
#define _countof(array) (sizeof(array) / sizeof *(array))
#endif
#if defined GRADER_WANTS___max && !defined __cplusplus
#define __max(a, b) ((a) > (b) ? (a) : (b))
#endif
#if defined GRADER_WANTS___min && !defined __cplusplus
#define __min(a, b) ((a) < (b) ? (a) : (b))
#endif
#if defined GRADER_WANTS_max && !defined __cplusplus
#define max(a, b) ((a) > (b) ? (a) : (b))
#endif
#if defined GRADER_WANTS_min && !defined __cplusplus
#define min(a, b) ((a) < (b) ? (a) : (b))
#endif
#if defined __cplusplus && __cplusplus >= 201103L
template <class A, class B> typename std::common_type<A, B>::type __max(A a, B b) { return a > b ? a : b; }
template <class A, class B> typename std::common_type<A, B>::type __min(A a, B b) { return a < b ? a : b; }
#endif

/* Its headers for intrinsics include each other, and have logarithms and powers. */
#if defined GRADER_WANTS___m128d || defined GRADER_WANTS___m128i || defined GRADER_WANTS___m256d \
    || defined GRADER_WANTS___m256i || defined GRADER_WANTS__mm_malloc
#include <immintrin.h>
#endif
#define GRADER_EACH_LANE(function, vector) __extension__({                          \
    __typeof__((vector) + 0) grader_lanes = (vector);                               \
    for (unsigned grader_k = 0; grader_k < sizeof grader_lanes / 8; grader_k++)     \
        grader_lanes[grader_k] = function(grader_lanes[grader_k]);                  \
    grader_lanes;                                                                   \
})
#ifdef GRADER_WANTS__mm_log_pd
#define _mm_log_pd(vector) GRADER_EACH_LANE(__builtin_log, vector)
#endif
#ifdef GRADER_WANTS__mm_exp_pd
#define _mm_exp_pd(vector) GRADER_EACH_LANE(__builtin_exp, vector)
#endif
#ifdef GRADER_WANTS__mm256_log_pd
#define _mm256_log_pd(vector) GRADER_EACH_LANE(__builtin_log, vector)
#endif
#ifdef GRADER_WANTS__mm256_exp_pd
#define _mm256_exp_pd(vector) GRADER_EACH_LANE(__builtin_exp, vector)
#endif

/* The library of macOS. */
#ifdef GRADER_WANTS_strlcpy
#define strlcpy(target, source, size) ((size_t)grader_print(target, size, "%s", source))
#endif
#ifdef GRADER_WANTS_memset_pattern8
static __inline__ void memset_pattern8(void *target, const void *pattern, size_t size)
{
    size_t index;
    for (index = 0; index < size; index++)
        ((char *)target)[index] = ((const char *)pattern)[index % 8];
}
#endif

/* The keywords of C23. */
#if !defined __cplusplus && __STDC_VERSION__ < 202311L
#ifdef GRADER_WANTS_bool
#include <stdbool.h>
#endif
#ifdef GRADER_WANTS_true
#define true 1
#endif
#ifdef GRADER_WANTS_false
#define false 0
#endif
#ifdef GRADER_WANTS_alignas
#include <stdalign.h>
#endif
#ifdef GRADER_WANTS_alignof
#include <stdalign.h>
#endif
#ifdef GRADER_WANTS_nullptr
#define nullptr ((void *)0)
#endif
#ifdef GRADER_WANTS_constexpr
#define constexpr const
#endif
#ifdef GRADER_WANTS_thread_local
#define thread_local _Thread_local
#endif
#ifdef GRADER_WANTS_auto
#define auto __auto_type
#endif
#endif
