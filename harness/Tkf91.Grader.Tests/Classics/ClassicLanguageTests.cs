using Tkf91.Grader.Common;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>The classical assignments in C, C++ and programs, through the real build and the real sandbox.</summary>
public class ClassicLanguageTests
{
    private const string DistancesInC = """
        #include <math.h>
        static double minus_log(int top, int bottom) { return top > 0 ? log((double)bottom / top) : NAN; }
        double distances(const char *a, const char *b, double *kimura)
        {
            int n = 0, p = 0, q = 0;
            for (int i = 0; a[i]; i++) {
                int is_site = a[i] != '-' && b[i] != '-';
                int is_transversion = (a[i] == 'A' || a[i] == 'G') != (b[i] == 'A' || b[i] == 'G');
                n += is_site;
                p += is_site && a[i] != b[i] && !is_transversion;
                q += is_site && is_transversion;
            }
            *kimura = minus_log(n - 2 * p - q, n) / 2 + minus_log(n - 2 * q, n) / 4;
            return 0.75 * minus_log(3 * n - 4 * (p + q), 3 * n);
        }
        """;

    private const string PamInC = """
        #include <math.h>
        #include <string.h>
        int pam(const double *counts, int counts_count, const double *p, int k, int distance, double *scores)
        {
            double f = 0, next[400];
            for (int i = 0; i < counts_count; i++) {
                f += i % (k + 1) ? counts[i] : 0;
                scores[i] = i % (k + 1) == 0;
            }
            while (distance--) {
                memcpy(next, scores, sizeof(double) * counts_count);
                for (int i = 0; i < counts_count; i++)
                    for (int b = 0; b < k; b++) {
                        double flow = scores[i] * counts[i % k * k + b] / (100 * f * p[i % k]);
                        next[i] -= flow;
                        next[i / k * k + b] += flow;
                    }
                memcpy(scores, next, sizeof(double) * counts_count);
            }
            for (int i = 0; i < counts_count; i++)
                scores[i] = 10 * log10(scores[i] / p[i % k]);
            return counts_count;
        }
        """;

    public static TheoryData<string> IdsForC =>
        [.. ClassicCourse.Ids.Where(id => Assignments.AllAssignments.Catalog.Find(id).Contract.FitsC())];

    [SkippableFact]
    public void C_takes_arrays_of_any_length_and_is_checked_by_valgrind()
    {
        Needs.Tools("clang", "valgrind");

        var report = Sources.Of("pam.c", PamInC).Grade(new ClassicCourse("pam").Course);

        report.AssertClean();
        Assert.Equal(report.MaxPoints, report.Points);
    }

    [SkippableFact]
    public void A_count_beyond_the_array_is_a_misused_buffer()
    {
        Needs.Tools("clang");
        var sources = Sources.Of("pam.c", PamInC).Edit("return counts_count;", "return 1 << 30;");

        var finding = Assert.Single(sources.Grade(new ClassicCourse("pam").Course).Errors());

        Assert.StartsWith("It gave 1073741824 as the number of items in scores, which holds", finding.Detail);
    }

    [SkippableFact]
    public void C_plus_plus_may_write_a_number_through_a_reference()
    {
        Needs.Tools("clang", "valgrind");
        var sources = Sources
            .Of("d.cpp", DistancesInC)
            .Edit("double *kimura", "double &kimura", "*kimura =", "kimura =");

        var report = sources.Grade(new ClassicCourse("distances").Course);

        Assert.Equal(report.MaxPoints, report.Points);
    }

    [SkippableFact]
    public void A_program_reads_and_prints_lists_of_texts()
    {
        Needs.Tools("python3");
        const string Script = """
            import json, sys
            for line in sys.stdin:
                sequences = json.loads(line)["sequences"]
                rows = [one.ljust(max(map(len, sequences)), "-") for one in sequences]
                cost = sum(x != y for a in rows for b in rows for x, y in zip(a, b)) // 2
                print(json.dumps({"cost": cost, "rows": rows}), flush=True)
            """;
        var program = Sources
            .Of("pad.py", Script)
            .With("submission.toml", "[program]\ncommand = ['python3', 'pad.py']");

        var report = program.Grade(new ClassicCourse("sum-of-pairs").Course);

        Assert.Equal("not-optimal", Assert.Single(report.Errors()).Code);
        Assert.Contains(report.Entry().Groups, group => group.Passed > 0);
    }

    [SkippableTheory]
    [MemberData(nameof(IdsForC))]
    public void The_starter_in_C_builds_without_a_warning_and_prints_the_expected_answer(string id)
    {
        Needs.Tools("make", "cc");
        using var folder = new ScratchFolder();
        var files = new Starter(Language.C, new ClassicCourse(id).Course).Files();
        NewFiles.Write(folder.Path, [.. files.Where(file => !file.Path.StartsWith('.'))]);

        var run = Tool.Execute(["sh", "-c", "make -s && ./practical"], folder.Path).Expect(0);

        Assert.Equal("", run.Errors);
        Assert.Matches(@"(?s)^Actual\n.*(Expected|right answers)\n.", run.Output);
    }
}
