using System.CommandLine;
using Tkf91.Reference;

namespace Tkf91.Cli.Commands;

internal static class CommandParts
{
    public static void AddAll(this Command command, params IEnumerable<Option> options)
    {
        foreach (var option in options)
            command.Add(option);
    }

    public static Option<ComputePath> PathOption(string promise) =>
        Choice.Of<ComputePath>("--path", $"The code to run. {promise}");

    public static Option<string> AssignmentOption(string description) =>
        new("--assignment") { Description = description, HelpName = "id" };
}
