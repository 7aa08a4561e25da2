using System.Text;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

/// <summary>Runs a classical tool on a FASTA file, in the test's own process.</summary>
internal static class ToolRun
{
    /// <param name="settings">Those that differ from their defaults.</param>
    public static (string Text, string Page) Of(ClassicCourse course, string fasta, Values settings)
    {
        using var folder = new ScratchFolder();
        folder.Write("input.fa", Encoding.UTF8.GetBytes(fasta));
        var tool = ((ClassicAssignment)course.Assignment).Tool;
        var defaults = new Values(tool.Settings.Select(setting => (setting.Name, setting.Default)));
        string[] files = [Path.Combine(folder.Path, "input.fa")];

        var request = new ToolRequest(
            files,
            defaults.With(settings),
            new(tool.KeepsAmbiguity ? Ambiguous.Keep : Ambiguous.Refuse),
            _ => { },
            new Progress<double>()
        );
        var result = tool.Run(request).Single();
        return (result.Text(), result.Page());
    }
}
