using System.CommandLine;
using System.Text;
using Tkf91.Classics;
using Tkf91.Cli.Commands;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Reference;

namespace Tkf91.Cli;

/// <summary>Runs the command that the arguments name, and turns whatever goes wrong into a message.</summary>
internal static class CommandLine
{
    private static (string Name, Func<Command> Build)[] Commands(string[] args) =>
        [
            ("check", () => new CheckCommand()),
            ("run", () => new RunCommand()),
            ("align", () => new AlignCommand()),
            ("verify", () => new VerifyCommand()),
            ("likelihood", () => new LikelihoodCommand()),
            ("sample", () => new SampleCommand()),
            ("simulate", () => new SimulateCommand()),
            ("study", () => new StudyCommand()),
            ("solve", () => SolveCommand.For(args)),
            ("assignments", () => new AssignmentsCommand()),
            ("init", () => new InitCommand()),
            ("hide", () => new HideCommand()),
            ("new", () => new NewCommand()),
            ("grade", () => new GradeCommand()),
            ("export", () => new ExportCommand()),
            ("goldens", () => new GoldensCommand()),
            ("doctor", () => new DoctorCommand()),
        ];

    public static int Run(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(false);
        var root = new RootCommand(
            "Grades students' implementations of TKF91 alignment and its kin, and computes the answers."
        );

        // Building a command's options takes start-up time, so the others are built only for help and suggestions.
        var commands = Commands(args);
        var isNamed = args is [var first, ..] && Array.Exists(commands, command => command.Name == first);
        foreach (var (name, build) in commands)
        {
            if (!isNamed || name == args[0])
                root.Add(build());
        }

        // A file may well be called "@reads.fa", so no argument is a response file.
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in parsed.Errors)
                Screen.Message(error.Message);

            var command = parsed.CommandResult.Command;
            var typed = command is SolveClassicCommand classic ? $"solve {classic.Id}" : command.Name;
            Screen.Message(command == root ? "see tkf91 --help" : $"see tkf91 {typed} --help");
            return ExitCode.BadInput;
        }

        try
        {
            return parsed.Invoke(new() { EnableDefaultExceptionHandler = false });
        }
        catch (Exception exception)
        {
            return Explain(exception.Root());
        }
    }

    private static int Explain(Exception error)
    {
        switch (error)
        {
            case InputException or Tkf91InputException or ClassicsInputException or PlatformNotSupportedException:
                Screen.Message(error.Message);
                return ExitCode.BadInput;
            case OperationCanceledException:
                Screen.Message(error.Message);
                return ExitCode.Interrupted;
            case HarnessException or IOException or UnauthorizedAccessException:
                Screen.Message(error.Message);
                return ExitCode.OurFault;
            default:
                Screen.Message(
                    $"an error in the grader itself; please report it. {error.GetType().Name}: {error.Message}"
                );
                return ExitCode.OurFault;
        }
    }
}
