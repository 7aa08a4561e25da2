using System.CommandLine;
using Tkf91.Assignments.Classics;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Cli.Commands;

/// <summary>The settings of a tool, as flags.</summary>
internal sealed class SettingOptions(IReadOnlyList<Setting> settings)
{
    public IReadOnlyList<Option> All { get; } = [.. settings.Select(OptionOf)];

    public Values Read(ParseResult parsed)
    {
        object? ValueOf(Setting setting, Option option) =>
            option switch
            {
                _ when !parsed.WasGiven(option) => setting.Default,
                Option<bool> flag => parsed.GetValue(flag) ? true : null,
                _ => Parse(setting, option.Name, parsed.GetRequiredValue((Option<string>)option)),
            };

        return new(settings.Zip(All, (setting, option) => (setting.Name, ValueOf(setting, option))));
    }

    private static Option OptionOf(Setting setting)
    {
        var name = $"--{NameStyle.Snake(setting.Name).Replace('_', '-')}";
        var standard = setting.Default is null ? "" : $" [default: {Values.Spelled(setting.Default)}]";
        if (setting.Kind == SettingKind.Switch)
            return new Option<bool>(name) { Description = setting.Description };

        var helpName = setting.Kind switch
        {
            SettingKind.Numbers => "list",
            SettingKind.Text => setting.Choices.Count > 0 ? string.Join('|', setting.Choices) : "text",
            _ => "number",
        };
        return new Option<string>(name) { Description = setting.Description + standard, HelpName = helpName };
    }

    private static object Parse(Setting setting, string flag, string typed) =>
        setting.Kind switch
        {
            SettingKind.Integer => new Values { [flag] = typed }.Integer(flag),
            SettingKind.Number => Finite(flag, typed),
            SettingKind.Numbers => Array.ConvertAll(typed.Trim('[', ']').Split(','), part => Finite(flag, part)),
            _ => Chosen(setting.Choices, flag, typed),
        };

    private static double Finite(string flag, string typed)
    {
        var number = new Values { [flag] = typed }.Number(flag);
        return double.IsFinite(number) ? number : throw new InputException($"{flag} is {typed}; give a finite number.");
    }

    private static string Chosen(IReadOnlyList<string> choices, string flag, string typed)
    {
        if (choices.Count == 0)
            return typed;

        return choices.FirstOrDefault(choice => choice.Equals(typed, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"{flag} cannot be '{typed}'; use one of {string.Join(", ", choices)}.");
    }
}
