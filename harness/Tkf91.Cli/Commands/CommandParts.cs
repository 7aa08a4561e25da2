using System.CommandLine;
using Tkf91.Grader;
using Tkf91.Reference;

namespace Tkf91.Cli.Commands;

internal static class CommandParts
{
    public static void AddAll(this Command command, params IEnumerable<Option> options)
    {
        foreach (var option in options)
            command.Add(option);
    }

    public static bool WasGiven(this ParseResult parsed, Option option) =>
        parsed.GetResult(option) is { Implicit: false };

    /// <param name="reason">Follows the name of the first of the options that was given.</param>
    public static void Reject(this ParseResult parsed, IEnumerable<Option> options, string reason)
    {
        if (options.FirstOrDefault(parsed.WasGiven) is { } given)
            throw new InputException($"{given.Name} {reason}");
    }

    /// <summary>Null if it was not given.</summary>
    public static long? InRange(this ParseResult parsed, Option<long?> option, long least, long most)
    {
        var value = parsed.GetValue(option);
        return value < least || value > most
            ? throw new InputException($"{option.Name} is {value}; give a number from {least} to {most:N0}.")
            : value;
    }

    public static Option<ComputePath> PathOption(string promise) =>
        Choice.Of<ComputePath>("--path", $"The code to run. {promise}");

    public static Option<string> AssignmentOption(string description) =>
        new("--assignment") { Description = description, HelpName = "id" };
}
