using System.CommandLine;
using System.CommandLine.Parsing;
using Tkf91.Grader.Common;

namespace Tkf91.Cli.Commands;

internal static class Choice
{
    /// <summary>An option that takes the lower-case name of an enum value, and by default the first.</summary>
    /// <param name="offered">By default, all the values.</param>
    public static Option<T> Of<T>(string name, string description, T[]? offered = null)
        where T : struct, Enum
    {
        var values = (offered ?? Enum.GetValues<T>()).ToDictionary(
            value => Spelling.Kebab(value),
            StringComparer.OrdinalIgnoreCase
        );
        T Parse(ArgumentResult result)
        {
            var typed = result.Tokens[0].Value;
            if (!values.TryGetValue(typed, out var value))
                result.AddError($"{name} cannot be '{typed}'; use one of {string.Join(", ", values.Keys)}.");

            return value;
        }

        return new(name)
        {
            Description = $"{description} [default: {values.Keys.First()}]",
            HelpName = string.Join('|', values.Keys),
            CustomParser = Parse,
        };
    }
}
