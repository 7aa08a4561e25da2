using System.Text;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build.Native;

/// <summary>
/// Follows the variables, conditions, loops and functions of a CMake project, as on Linux with no options given.
/// </summary>
internal sealed class CMakeProject(BuildFiles files)
{
    private const int Deepest = 24;

    private readonly WorkLimit limit = new();
    private readonly CMakeTargets targets = new();
    private readonly Dictionary<string, (List<string> Parameters, List<CMakeCommand> Body)> functions = [];
    private int depth;

    public static IEnumerable<Compilation> Read(SubmittedFile file, BuildFiles files) =>
        Targets(file, file.Folder, files).Compilations(files);

    /// <param name="buildFolder">From the top of the submission.</param>
    public static CMakeTargets Targets(SubmittedFile file, string buildFolder, BuildFiles files)
    {
        var project = new CMakeProject(files);
        project.RunFile(file, new(file.Folder, buildFolder, outer: null, project.limit));
        return project.targets;
    }

    /// <summary>The indices of the block's first command, of each <c>else</c> in it, and of its end.</summary>
    private static List<int> Borders(List<CMakeCommand> commands, int start)
    {
        var borders = new List<int> { start };
        var open = 1;
        var name = commands[start].Name;
        for (var index = start + 1; index < commands.Count; index++)
        {
            var other = commands[index].Name;
            if (other == name)
                open++;
            else if (other == $"end{name}")
                open--;

            if (open == 0)
                return [.. borders, index];
            if (open == 1 && name == "if" && other is "else" or "elseif")
                borders.Add(index);
        }

        return [.. borders, commands.Count];
    }

    private void RunFile(SubmittedFile? file, CMakeScope scope)
    {
        if (file is not null && limit.Spend(file.Content.Length))
            Run(CMakeSyntax.Parse(files.Read(file)), scope);
    }

    private void Run(List<CMakeCommand> commands, CMakeScope scope)
    {
        depth++;
        for (var index = 0; index < commands.Count && depth < Deepest && limit.Spend(WorkLimit.Step); index++)
        {
            var command = commands[index];
            if (command.Name is "if" or "foreach" or "function" or "macro" or "while")
            {
                var borders = Borders(commands, index);
                RunBlock([.. borders.Zip(borders.Skip(1), (start, end) => commands[start..end])], scope);
                index = borders[^1];
            }
            else
            {
                RunCommand(command.Name, scope.Expand(command.Arguments), scope);
            }
        }

        depth--;
    }

    /// <param name="branches">Each starts with the command that opens it.</param>
    private void RunBlock(List<List<CMakeCommand>> branches, CMakeScope scope)
    {
        bool Holds(CMakeCommand test) =>
            test.Name == "else" || CMakeSyntax.Holds(scope.Expand(test.Arguments), scope.Variables);

        var body = branches[0][1..];
        switch (branches[0][0].Name, scope.Expand(branches[0][0].Arguments))
        {
            case ("if", _) when branches.Find(branch => Holds(branch[0])) is { } taken:
                Run(taken[1..], scope);
                break;
            case ("function" or "macro", [var name, .. var parameters]):
                functions[name.ToLowerInvariant()] = (parameters, body);
                break;
            case ("foreach", [var name, .. var items]):
                foreach (var item in LoopItems(items, scope))
                {
                    scope.Variables[name] = item;
                    Run(body, scope);
                }

                break;
        }
    }

    private static List<string> LoopItems(List<string> written, CMakeScope scope) =>
        written switch
        {
            ["IN", "LISTS", .. var lists] => scope.Expand(lists.ConvertAll(list => $"${{{list}}}")),
            ["IN", "ITEMS", .. var items] => items,
            _ => written,
        };

    private void RunCommand(string command, List<string> arguments, CMakeScope scope)
    {
        switch (command, arguments)
        {
            case ("add_subdirectory", [var folder, ..])
                when files.Find("", $"{scope.PathOf(folder)}/CMakeLists.txt") is { } list:
                RunFile(list, scope.Inner(list.Folder));
                break;
            case ("include", [var name, ..]):
                RunFile(files.Find("", scope.PathOf(name)), scope);
                break;
            case ("configure_file", [var template, var output, ..])
                when files.Find("", scope.PathOf(template)) is { } file:
                Configure(files.Read(file), scope.PathOf(output), scope);
                break;
            case var _ when functions.TryGetValue(command, out var function):
                foreach (var (parameter, value) in function.Parameters.Zip(arguments))
                    scope.Variables[parameter] = value;
                scope.Variables["ARGN"] = string.Join(';', arguments.Skip(function.Parameters.Count));
                Run(function.Body, scope);
                break;
            default:
                new CMakeAssignments(scope, files, limit).Obey(command, arguments);
                targets.Obey(command, arguments, scope);
                break;
        }
    }

    private void Configure(string template, string output, CMakeScope scope)
    {
        var isNewHeader = SourceTree.IsHeader(new(output, [])) && files.Find("", output) is null;
        if (isNewHeader && limit.Spend(template.Length))
            files.Generated.Add(new(output, Encoding.UTF8.GetBytes(CMakeTemplate.Fill(template, scope))));
    }
}
