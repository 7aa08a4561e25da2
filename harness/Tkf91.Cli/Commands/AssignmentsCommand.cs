using System.CommandLine;
using Tkf91.Assignments;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Common;
using Tkf91.Grader.Seam;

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
        static string[] Row(Assignment one) => StandardStreams.IsOutputRedirected ? [one.Id] : [one.Id, one.Summary];

        var rows = AllAssignments.Catalog.All.Select(Row);
        Screen.Result(TextTable.Format(rows));
        return ExitCode.Done;
    }
}
