using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using Tkf91.Runner.Entries;
using static Tkf91.Grader.Tests.CSharpForms;

namespace Tkf91.Grader.Tests;

/// <summary>A C# entry that is plainly meant, and can be called, is graded.</summary>
public class CSharpEntryTests
{
    private const string Run = $"Practical.Aligner.Run({Arguments})";

    [Theory]
    [InlineData(
        $"static class S {{ public static (double, string, string) Tkf91({Parameters}) => {Run}; }}",
        "is in a type that is not public"
    )]
    [InlineData(
        $"#!/usr/bin/env dotnet\nConsole.WriteLine(args.Length);\nstatic (double, string, string) Tkf91({Parameters}) => {Run};",
        "is not public"
    )]
    [InlineData(
        $"public static class S {{ public static (double, string, string) Align({Parameters}) => {Run}; }}",
        "has another name"
    )]
    [InlineData(
        $$"""
            public record Result(double LogScore, string AlignedA, string AlignedB);
            public class S
            {
                public Result Tkf91(ReadOnlySpan<char> a, ReadOnlySpan<char> b, double lambda, double mu, double t, ReadOnlySpan<double> pi)
                {
                    var (score, rowA, rowB) = Practical.Aligner.Run(a.ToString(), b.ToString(), lambda, mu, t, pi.ToArray());
                    return new(score, rowA, rowB);
                }
            }
            """,
        "is not static, has other parameters, returns another type"
    )]
    [InlineData(
        """
            using static System.Text.Encoding;
            public static class S
            {
                public static (double, string, string) Tkf91(ReadOnlySpan<byte> a, byte[] b, double lambda, double mu, double t, double[] pi) =>
                    Practical.Aligner.Run(ASCII.GetString(a), ASCII.GetString(b), lambda, mu, t, pi);
            }
            """,
        "has other parameters"
    )]
    public void It_keeps_its_full_marks_and_gets_a_note(string entry, string departure)
    {
        var report = Library.With("Entry.cs", entry).Grade(Graded.OneCaseCourse);

        report.AssertClean();
        Assert.Contains(
            $": {departure}\nExpected  public static",
            report.Findings.Single(finding => finding.Code == "misdeclared-entry").Detail
        );
    }

    [Theory]
    [InlineData(
        "double t, double[] pi)\n    {\n        var model",
        "float t, double[] pi)\n    {\n        var model",
        "Tkf91(string, string, double, double, float, double[]): has other parameters"
    )]
    [InlineData(
        "(double LogScore, string AlignedA, string AlignedB)",
        "(double, object, object)",
        "returns another type"
    )]
    public void One_that_cannot_be_called_shows_what_was_found_and_what_was_expected(
        string old,
        string changed,
        string found
    )
    {
        var report = Sources.Plain.Edit(old, changed).Grade(Graded.OneCaseCourse);

        var finding = Assert.Single(report.Errors());
        Assert.Equal(
            (Status.Failed, EntryStatus.Missing, "misdeclared-entry"),
            (report.Status, report.Entry().Status, finding.Code)
        );
        Assert.Contains(found, finding.Detail);
        Assert.Contains(
            "Expected  public static (double LogScore, string AlignedA, string AlignedB) Tkf91(string a,",
            finding.Detail
        );
    }

    [Theory]
    [InlineData(nameof(Shapes.Arrays))]
    [InlineData(nameof(Shapes.Memories))]
    [InlineData(nameof(Shapes.Outs))]
    [InlineData(nameof(Shapes.FourFrequencies))]
    [InlineData(nameof(Shapes.Optional))]
    [InlineData(nameof(Shapes.RowsFirst))]
    [InlineData(nameof(Shapes.Properties))]
    public void The_values_arrive_and_return_in_any_type_that_holds_them(string name)
    {
        var call = new ManagedCall(Graded.DefaultCourse.Contract, typeof(Shapes).GetMethod(name)).Bind();

        var reply = call(["AC", "G", 1.0, 2.0, 4.0, new double[] { 8, 0, 0, 0 }]);

        Assert.Equal([15.0, "AC", "G"], reply.Results);
    }

    [Theory]
    [InlineData(
        "Work.Scalar.Tkf91 Work.Sse3.Tkf91 Work.AvxAligner.Tkf91",
        "Work.Scalar.Tkf91|Work.Sse3.Tkf91|Work.AvxAligner.Tkf91"
    )]
    [InlineData("S.Tkf91Scalar S.TKF91_SSE S.Tkf91Avx S.Tkf91Avx2", "S.Tkf91Scalar|S.TKF91_SSE|S.Tkf91Avx")]
    [InlineData("AvxWork.Tkf91", "AvxWork.Tkf91||")]
    [InlineData("Classes.Tkf91 Other.Tkf91 S.AlignAvx", "Classes.Tkf91 Other.Tkf91||")]
    [InlineData("S.Align S.AlignAvx", "S.Align||S.AlignAvx")]
    public void Names_tell_which_method_is_meant_for_which_entry(string declared, string meant)
    {
        var methods = declared
            .Split(' ')
            .Select(name => new MethodOutline(name[..name.LastIndexOf('.')], name.Split('.')[^1], true, true))
            .ToList();

        var chosen = EntryNames.All.Select(entry =>
            new EntryChoice(Graded.DefaultCourse.Contract)
                .Meant(entry, methods, method => method)
                .Select(method => method.FullName)
        );

        Assert.Equal(meant, string.Join('|', chosen.Select(names => string.Join(' ', names))));
    }

    private static class Shapes
    {
        public static Tuple<double, char[], char[]> Arrays(
            char[] a,
            char[] b,
            double lambda,
            double mu,
            double t,
            IReadOnlyList<double> pi
        ) => new(lambda + mu + t + pi[0], a, b);

        public static (double, string, string) Memories(
            ReadOnlyMemory<char> a,
            Span<char> b,
            in double lambda,
            double mu,
            double t,
            List<double> pi
        ) => (lambda + mu + t + pi[0], a.ToString(), b.ToString());

        public static double Outs(
            string a,
            string b,
            double lambda,
            double mu,
            double t,
            double[] pi,
            out string rowA,
            out string rowB
        )
        {
            (rowA, rowB) = (a, b);
            return lambda + mu + t + pi[0];
        }

        public static (double, string, string) Optional(
            string a,
            string b,
            double lambda,
            double mu,
            double t,
            double[] pi,
            int factor = 1,
            string log = null
        ) => (factor * (lambda + mu + t + pi[0]), a, b + log);

        public static Task<(double, string, string)> FourFrequencies(
            string a,
            string b,
            double lambda,
            double mu,
            double t,
            double pa,
            double pc,
            double pg,
            double pt
        ) => Task.FromResult((lambda + mu + t + pa - pc - pg - pt, a, b));

        public static (string, string, double) RowsFirst(
            string a,
            string b,
            double lambda,
            double mu,
            double t,
            double[] pi
        ) => (a, b, lambda + mu + t + pi[0]);

        public static Result Properties(string a, string b, double lambda, double mu, double t, double[] pi) =>
            new()
            {
                AlignedA = a,
                AlignedB = b,
                LogScore = lambda + mu + t + pi[0],
                Seconds = 1,
            };

        public readonly record struct Result(string AlignedB, string AlignedA, double Seconds, double LogScore);
    }
}
