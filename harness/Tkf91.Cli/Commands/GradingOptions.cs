using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Courses;

namespace Tkf91.Cli.Commands;

/// <summary>What <c>grade</c> and <c>check</c> share.</summary>
internal sealed class GradingOptions
{
    private readonly Option<string> course = new("--course") { Description = "A course file: points, tolerances and limits.", HelpName = "file" };
    private readonly Option<bool> noTiming = new("--no-timing") { Description = "Judge correctness only. Speed is left out of the total." };

    public IEnumerable<Option> All => [course, noTiming];

    public Pipeline CreatePipeline(ParseResult parsed) => new(CourseFile.Load(parsed.GetValue(course)), !parsed.GetValue(noTiming), Screen.Status);
}
