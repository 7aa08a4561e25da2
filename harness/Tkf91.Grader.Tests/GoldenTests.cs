using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Tkf91.Assignments.Alignments;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Grader.Build;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

public class GoldenTests
{
    public static TheoryData<string> Groups => [.. Graded.DefaultCourse.Suite.Groups.Select(group => group.Name)];

    [Theory]
    [MemberData(nameof(Groups))]
    public Task The_goldens_are_as_reviewed(string name)
    {
        var group = Graded.DefaultCourse.Suite.Groups.Single(group => group.Name == name);
        return Verify($"{group.Purpose}\n\n{string.Join('\n', group.Cases.Select(Describe))}")
            .UseFileName($"Goldens.{name}");
    }

    [Fact]
    public void The_stored_suite_is_what_its_seed_gives_in_another_locale_and_without_intrinsics()
    {
        using var folder = new ScratchFolder();

        var run = Tool.RunApart(
            ["goldens", "--out", folder.Path],
            "",
            ("LC_ALL", "de_DE.UTF-8"),
            ("DOTNET_EnableHWIntrinsic", "0")
        );

        Assert.EndsWith("agree: scalar, exact.\n", run.Output);
        Assert.All(Directory.GetFiles(Repository.At("testdata/suites/default")), file =>
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(folder.Combine(Path.GetFileName(file))))
        );
    }

    [Fact]
    public void A_changed_golden_is_noticed_by_the_check()
    {
        var files = Sources.In($"{Likelihoods.Folder}/suite");
        var changed = files.Files["basics.jsonl"].Replace("\"logLikelihood\":-1", "\"logLikelihood\":-2");
        using var folder = files.With("basics.jsonl", changed).Save();

        var run = Tool.Run("goldens", "--check", "--out", folder.Path).Expect(1);

        Assert.StartsWith(folder.Combine("basics.jsonl"), Assert.Single(run.Output.Trim().Split('\n')));
        var reader = new SuiteFiles(Likelihoods.Course.Assignment);
        Assert.Contains("basics.jsonl, line", Assert.Throws<InputException>(() => reader.Read(folder.Path)).Message);
    }

    [Theory]
    [InlineData("suite.json", "\"formatVersion\": 1", "\"formatVersion\": 2", "has format version 2")]
    [InlineData(
        "suite.json",
        "\"cases\": 300",
        "\"cases\": 301",
        "ties.jsonl has 300 cases where suite.json lists 301"
    )]
    [InlineData("basics.jsonl", "\"logScore\":-1", "\"logScore\":-2", "basics.jsonl, line 1 is damaged")]
    [InlineData("real.jsonl", "\"lambda\":1,", "", "real.jsonl, line 1 is damaged")]
    public void A_damaged_suite_is_refused_with_its_place(string file, string old, string changed, string message)
    {
        using var folder = Copy(file, text => text.Replace(old, changed));

        Assert.Contains(message, Assert.Throws<InputException>(() => Graded.SuiteFiles.Read(folder.Path)).Message);
    }

    [Fact]
    public void No_golden_comes_of_paths_that_disagree()
    {
        var exact = new Alignment(-1, "A-", "AA", ComputePath.Exact, 2);

        Assert.Equal(
            exact,
            AlignmentGoldens.Agreed("case", [exact with { Path = ComputePath.Avx, OptimalCount = null }, exact])
        );
        Assert.Throws<HarnessException>(() =>
            AlignmentGoldens.Agreed("case", [exact with { Path = ComputePath.Avx, AlignedA = "-A" }, exact])
        );
        Assert.Throws<HarnessException>(() =>
            AlignmentGoldens.Agreed("case", [exact with { Path = ComputePath.Avx, OptimalCount = 3 }, exact])
        );
    }

    [Fact]
    public void The_groups_stress_what_they_say()
    {
        var cases = Graded.DefaultCourse.Suite.Cases.ToDictionary(item => item.Name);
        int Drift(string name) =>
            cases[name]
                .Golden.Text("alignedA")
                .Zip(cases[name].Golden.Text("alignedB"))
                .Aggregate((Now: 0, Most: 0), (drift, column) =>
                    (
                        drift.Now += (column.First == '-' ? 1 : 0) - (column.Second == '-' ? 1 : 0),
                        Math.Max(drift.Most, Math.Abs(drift.Now))
                    )
                )
                .Most;

        Assert.StartsWith(new string('-', 600), cases["borders/leading-insertions-600"].Golden.Text("alignedA"));
        Assert.EndsWith(new string('-', 600), cases["borders/trailing-deletions-600"].Golden.Text("alignedB"));
        Assert.InRange(Drift("borders/above-diagonal-450"), 400, 500);
        Assert.InRange(Drift("borders/below-diagonal-450"), 400, 500);
        Assert.True(double.IsSubnormal(Math.Exp(cases["underflow/log-score-730"].Golden.Number("logScore"))));
        Assert.Equal(0, Math.Exp(cases["underflow/log-score-750"].Golden.Number("logScore")));
        Assert.True(cases["parameters/all-negative-7"].Pair().Model.Weights.Largest < 0);
    }

    private static ScratchFolder Copy(string changedFile, Func<string, string> change) =>
        new Sources(
            Graded
                .SuiteFiles.Render(Graded.DefaultCourse.Suite)
                .ToDictionary(file => file.Name, file => file.Name == changedFile ? change(file.Text) : file.Text)
        ).Save();

    // Short rows stand whole. Long ones stand as runs of pairs (M), deletions (D) and insertions (I), with a hash of
    // their letters.
    private static string Describe(TestCase item)
    {
        var (a, b, p) = item.Pair();
        var (score, rowA, rowB, _) = ScoredRows.Of(item.Golden);
        var count = item.Golden["optimalCount"];
        var heading = string.Create(
            CultureInfo.InvariantCulture,
            $"{item.Name}: {a.Length} × {b.Length}, λ {p.Lambda} μ {p.Mu} t {p.T} π {p.Pa} {p.Pc} {p.Pg} {p.Pt}, log score {score}, {count} optimal"
        );
        if (rowA.Length <= 110)
            return $"{heading}\n  [{rowA}]\n  [{rowB}]";

        var kinds = string.Concat(rowA.Zip(rowB, (x, y) => x == '-' ? 'I'
                : y == '-' ? 'D'
                : 'M'));
        var runs = System
            .Text.RegularExpressions.Regex.Matches(kinds, "M+|D+|I+")
            .Select(run => $"{run.Length}{run.Value[0]}");
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes($"{rowA}\n{rowB}")))[..12];
        return $"{heading}\n  letters {hash}\n{string.Join('\n', runs.Chunk(24).Select(line => $"  {string.Join(' ', line)}"))}";
    }
}
