/* As much of windows.h as the frame of a Visual Studio project and a stopwatch need. */
#ifndef GRADER_WINDOWS_H
#define GRADER_WINDOWS_H
#pragma GCC system_header

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define WINAPI
#define APIENTRY
#define CALLBACK
#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif
#define UNREFERENCED_PARAMETER(name) ((void)(name))
#define ZeroMemory(target, size) memset(target, 0, size)
#define CopyMemory memcpy
#define OutputDebugStringA(text) ((void)(text))
#define OutputDebugStringW OutputDebugStringA
#define OutputDebugString OutputDebugStringA

enum { DLL_PROCESS_DETACH, DLL_PROCESS_ATTACH, DLL_THREAD_ATTACH, DLL_THREAD_DETACH };

typedef int BOOL, INT;
typedef unsigned char BYTE;
typedef uint16_t WORD;
typedef int32_t LONG;
typedef uint32_t DWORD, UINT;
typedef long long LONGLONG;
typedef unsigned long long ULONGLONG;
typedef size_t SIZE_T;
typedef void *LPVOID, *HANDLE, *HMODULE, *HINSTANCE;
typedef struct { LONGLONG QuadPart; } LARGE_INTEGER;

static __inline__ BOOL QueryPerformanceFrequency(LARGE_INTEGER *ticks)
{
    ticks->QuadPart = CLOCKS_PER_SEC;
    return 1;
}

static __inline__ BOOL QueryPerformanceCounter(LARGE_INTEGER *ticks)
{
    ticks->QuadPart = clock();
    return 1;
}

static __inline__ ULONGLONG GetTickCount64(void)
{
    return clock() / (CLOCKS_PER_SEC / 1000);
}

#define GetTickCount() ((DWORD)GetTickCount64())

/* As macros, these two would break the headers of the C++ library. */
#if !defined NOMINMAX && !defined max
#ifdef __cplusplus
template <class A, class B> __typeof__(A() + B()) max(A a, B b) { return a > b ? a : b; }
template <class A, class B> __typeof__(A() + B()) min(A a, B b) { return a < b ? a : b; }
#else
#define max(a, b) ((a) > (b) ? (a) : (b))
#define min(a, b) ((a) < (b) ? (a) : (b))
#endif
#endif

#endif
