using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;

namespace Tkf91.Cli.Commands;

/// <summary>What <c>grade</c> and <c>check</c> share.</summary>
internal sealed class GradingOptions
{
    private readonly Option<string> course = new("--course") { Description = "A course file: points, tolerances and limits.", HelpName = "file" };
    private readonly Option<bool> noTiming = new("--no-timing") { Description = "Judge correctness only. Speed is left out of the total." };

    public IEnumerable<Option> All => [course, noTiming];

    /// <param name="hidden">The submissions and the reports, which no submission may read.</param>
    /// <param name="uncontained">Called with the reason if containment does not hold in full.</param>
    public Pipeline CreatePipeline(ParseResult parsed, string?[] hidden, Action<string> uncontained)
    {
        var loaded = CourseFile.Load(parsed.GetValue(course));
        var (containment, sandbox) = ContainmentProbe.Run(loaded.Sandbox with { Hidden = [.. loaded.Sandbox.Hidden, .. hidden.OfType<string>()] });
        if (!containment.Holds)
            uncontained($"submissions cannot be fully contained on this machine (containment {containment.Method})");
        return new(loaded with { Sandbox = sandbox }, containment, !parsed.GetValue(noTiming), Screen.Status);
    }
}
