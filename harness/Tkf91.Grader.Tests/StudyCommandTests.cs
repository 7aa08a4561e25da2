using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

public sealed class StudyCommandTests : IDisposable
{
    private readonly ScratchFolder home = new();

    private string[] Trials =>
        Directory.Exists(home.Combine("trials")) ? Directory.GetFiles(home.Combine("trials"), "*.json") : [];

    public void Dispose() => home.Dispose();

    [Fact]
    public void A_study_that_is_killed_goes_on_where_it_was_and_keeps_to_its_settings()
    {
        var study = Study("--sequences 3,10 --lengths 40 --sets 2 --repeats 4 --methods edge,mixed --seconds 0.1");
        using (Tool.Start(study, ("DOTNET_PROCESSOR_COUNT", "1")))
            LocalSlurm.WaitFor("a result", () => Trials.Length > 0);
        var early = Trials.ToDictionary(file => file, File.ReadAllText);

        var resumed = Tool.Run(study).Expect(0);
        var otherTime = Tool.Run(Study("--seconds 5")).Expect(2);
        File.WriteAllText(Trials[0], "{\n\"trial\": ");
        var damaged = Tool.Run(study).Expect(2);

        Assert.Matches(@"[1-7] of 8 families are left to run.* takes about \d+ second", resumed.Errors);
        Assert.All(early.Where(file => file.Key != Trials[0]), file =>
            Assert.Equal(file.Value, File.ReadAllText(file.Key))
        );
        Assert.Matches(@"sequences +letters +set +edge +mixed +winner", resumed.Output);
        Assert.Equal(1 + 8 * 2, File.ReadAllLines(home.Combine("study.csv")).Length);
        Assert.Contains("the root's length was set", File.ReadAllText(home.Combine("study.html")));
        Assert.Contains("holds a study with --seconds 0.1 and --seed 1", otherTime.Errors);
        Assert.Contains($"{Trials[0]} is damaged at line 2; delete it", damaged.Errors);
    }

    [Theory]
    [InlineData("--sequences 1", "--sequences has '1'; give whole numbers from 2 to 40")]
    [InlineData("--methods exact", "use some of edge, node, window, mixed")]
    [InlineData("--seconds 0", "give a time above 0")]
    public void A_bad_flag_gets_its_fix(string flags, string message) =>
        Assert.Contains(message, Tool.Run(Study(flags)).Expect(2).Errors);

    private string[] Study(string flags) => ["study", "--out", home.Path, .. flags.Split(' ')];
}
