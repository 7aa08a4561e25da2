using System.CommandLine;
using Tkf91.Assignments;
using Tkf91.Cli.Terminal;

namespace Tkf91.Cli.Commands;

internal sealed class AssignmentsCommand : Command
{
    public AssignmentsCommand()
        : base("assignments", "List the IDs of the assignments that a course can choose from.")
    {
        SetAction(_ => Run());
    }

    // A script gets the bare IDs, and a person also what each is.
    private static int Run()
    {
        var rows = AllAssignments.Catalog.All.Select(one =>
            Console.IsOutputRedirected ? [one.Id] : new[] { one.Id, one.Summary }
        );
        Screen.Result(TextTable.Format(rows));
        return ExitCode.Done;
    }
}
