using System.Text.RegularExpressions;

namespace Tkf91.Grader.Build.Native;

/// <summary>Fills in a template as <c>configure_file</c> does.</summary>
internal static partial class CMakeTemplate
{
    public static string Fill(string template, CMakeScope scope)
    {
        var withDefines = CMakeDefine().Replace(template, line => Define(line, scope));

        // @NAME@ means the same as ${NAME}.
        return scope.Fill(Placeholder().Replace(withDefines, "$${${name}}"));
    }

    private static string Define(Match line, CMakeScope scope)
    {
        var name = line.Groups["name"].Value;
        var isOn = CMakeSyntax.IsTrue(scope.Variables.GetValueOrDefault(name));
        if (line.Groups["digit"].Success)
            return $"#define {name} {(isOn ? 1 : 0)}";

        return isOn ? $"#define {name}{line.Groups["value"]}" : "";
    }

    [GeneratedRegex(@"@(?<name>\w+)@")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"#cmakedefine(?<digit>01)? +(?<name>\w+)(?<value>.*)")]
    private static partial Regex CMakeDefine();
}
