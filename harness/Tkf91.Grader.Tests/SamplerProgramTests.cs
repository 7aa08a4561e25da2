using static Tkf91.Grader.Tests.SamplerCourse;

namespace Tkf91.Grader.Tests;

/// <summary>
/// These run alone, because naming the cause takes thousands of calls of a program within a time on the clock.
/// </summary>
[CollectionDefinition(nameof(SamplerProgramTests), DisableParallelization = true)]
[Collection(nameof(SamplerProgramTests))]
public class SamplerProgramTests
{
    [SkippableFact]
    public void A_traceback_that_weighs_only_its_first_step_is_caught_and_named()
    {
        const string Weighed = "self.forward[cell][source] * chance for";
        const string Unweighed = "self.forward[cell][source] * (chance > 0 if rows[0] else chance) for";
        Needs.Tools("python3");

        var report = Example("program").Edit(Weighed, Unweighed).Grade(With("long-branches/two"));

        Assert.Equal("forward-values-alone", Assert.Single(report.Errors()).Code);
    }
}
