using Tkf91.Grader.Courses;
using Tkf91.Grader.Seam;
using static Tkf91.Grader.Tests.TinyNative;

namespace Tkf91.Grader.Tests;

public class NativeCrashTests
{
    [SkippableTheory]
    [InlineData("a.c", "*(volatile int *)8 = 1;", "SIGSEGV")]
    [InlineData("a.c", "__builtin_memcpy(x, (char *)8, (unsigned char)*a);", "SIGSEGV")]
    [InlineData("a.c", "void (*volatile none)(void) = 0; none();", "SIGSEGV")]
    [InlineData("a.c", "assert(*a == 1);", "SIGABRT")]
    [InlineData("a.c", "volatile int zero = 0; *x = *a / zero;", "SIGFPE")]
    [InlineData("a.cpp", "if (*a) throw 1;", "SIGABRT")]
    public void A_crash_names_its_line_and_its_callers(string file, string statement, string signal)
    {
        var helper = $"#include <assert.h>\nstatic void fill(const char *a, char *x) {{\n{statement}\nx[1] = *a; }}";
        var entry = EntryFor(file, "0", before: "fill(a, x);");
        using var build = new TinyNative($"code/{file}", helper + entry);

        var fault = Assert.IsType<Fault>(build.Call());

        Assert.Contains(signal, fault.Message);
        Assert.EndsWith($"\n  at fill in code/{file}, line 3\n  at tkf91 in code/{file}, line 5", fault.Message);
        Assert.DoesNotContain("crash at", fault.Printed ?? "");
    }

    [SkippableFact]
    public void A_damaged_heap_is_put_down_to_an_earlier_write()
    {
        Needs.Tools("cc");
        const string FreedTwice = "char *volatile block = malloc(8); free(block); free(block);";

        var report = Sources
            .Of("a.c", $"#include <stdlib.h>\n{Entry("0", before: FreedTwice)}")
            .Grade(Graded.OneCaseCourse);

        Assert.Contains("memory was misused before the line that is shown", report.Errors()[0].Message);
    }

    [SkippableFact]
    public void A_stack_overflow_is_one_finding_wherever_the_stack_runs_out()
    {
        Needs.Tools("cc");
        const string Descent = """
            static int down(int depth, int kind) {
                volatile char pad[200] = {1};
                if (depth > 1000000) return 0;
                if (kind % 2) return down(depth + 1, kind) + pad[0];
                return down(depth + 2, kind) * pad[1];
            }
            """;

        var report = Sources
            .Of("a.c", Descent + Entry("down(0, *a / 2)"))
            .Grade(Graded.SmallCourse with { Limits = Graded.OneCaseCourse.Limits });

        Assert.Matches(
            @"^It overflowed the stack\.\n  at down in a\.c, line [45]",
            Assert.Single(report.Errors()).Detail
        );
    }
}
