/* Loaded by the runner beside a submission's library. When a signal ends the process, it prints where in that library
   the calls stood, as offsets that the grader turns into lines. Arguments and memory are never printed. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <execinfo.h>
#include <pthread.h>
#include <signal.h>
#include <stdint.h>
#include <string.h>
#include <ucontext.h>
#include <unistd.h>

enum { MOST_FRAMES = 48, STACK_MARGIN = 1 << 16 };

static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP};
static char spare_stack[1 << 17];
static void *library;
static pthread_t caller;
static uintptr_t stack_end;

static void print(const char *text)
{
    if (write(2, text, strlen(text)) < 0)
        return;
}

static void print_if_in_library(char *address)
{
    Dl_info owner;
    char text[] = " 00000000";
    if (!dladdr(address, &owner) || owner.dli_fbase != library)
        return;

    uintptr_t offset = (uintptr_t)(address - (char *)library);
    for (int digit = 8; digit > 0; digit--, offset >>= 4)
        text[digit] = "0123456789abcdef"[offset & 15];
    print(text);
}

static void on_signal(int number, siginfo_t *info, void *context)
{
    const greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
    char *place = (char *)registers[REG_RIP], **stack = (char **)registers[REG_RSP];
    int is_at_end = pthread_equal(pthread_self(), caller) && (uintptr_t)stack < stack_end + STACK_MARGIN;
    int has_overflowed = number == SIGSEGV && is_at_end;
    print(has_overflowed ? "\n[stack overflow at]" : "\n[crash at]");

    /* The first place goes out before the stack is walked, which fails if the stack is damaged. A return address lies
       just after its call. */
    if (number == SIGSEGV && info->si_addr == place) {
        print_if_in_library(*stack - 1);
    } else {
        void *frames[MOST_FRAMES];
        print_if_in_library(place);
        for (int index = 0, count = backtrace(frames, MOST_FRAMES); index < count; index++) {
            if (frames[index] != place)
                print_if_in_library((char *)frames[index] - 1);
        }
    }

    print("\n");
    raise(number);
}

/* To be called on the thread that will call the entry. */
void watch_crashes(void *entry)
{
    Dl_info owner;
    pthread_attr_t attributes;
    void *lowest, *frame;
    size_t size;
    if (!dladdr(entry, &owner) || pthread_getattr_np(pthread_self(), &attributes) != 0)
        return;

    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
    library = owner.dli_fbase;
    caller = pthread_self();
    stack_end = (uintptr_t)lowest;

    /* The first walk loads a library, which must not happen in a handler. */
    backtrace(&frame, 1);

    stack_t spare = {.ss_sp = spare_stack, .ss_size = sizeof spare_stack};
    struct sigaction action = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
    sigaltstack(&spare, NULL);
    for (size_t index = 0; index < sizeof signals / sizeof *signals; index++)
        sigaction(signals[index], &action, NULL);
}
