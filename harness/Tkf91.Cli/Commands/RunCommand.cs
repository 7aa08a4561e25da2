using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Sequences;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Cli.Commands;

internal sealed class RunCommand : Command
{
    private readonly Argument<string> path = CourseOptions.SubmissionPath();
    private readonly Option<string> entry = new("--entry")
    {
        Description = "The entry to call.",
        DefaultValueFactory = _ => EntryNames.Scalar,
    };
    private readonly Option<string>[] typed = SequenceOptions.TypedPair();
    private readonly ModelOptions model = new();
    private readonly Option<string> named = new("--case")
    {
        Description = "A case of the suite, instead of typed sequences.",
        HelpName = "name",
    };
    private readonly Option<string> after = new("--after")
    {
        Description = "A case of the suite to run first, in the same process.",
        HelpName = "name",
    };
    private readonly Option<bool> main = new("--main")
    {
        Description = "Run nothing; print a program that makes this call, for your debugger.",
    };
    private readonly CourseOptions course = new();

    public RunCommand()
        : base(
            "run",
            "Run one case on one entry of a submission, and show all that it prints. Exits with 0 if it passes."
        )
    {
        Add(path);
        foreach (
            var option in (Option[])
                [
                    entry.AcceptOnlyFromAmong([.. EntryNames.All]),
                    .. typed,
                    .. model.All,
                    named,
                    after,
                    main,
                    course.File,
                ]
        )
        {
            Add(option);
        }

        SetAction(Run);
    }

    private static TestCase? Find(string? name, Course loaded) =>
        name is null
            ? null
            : loaded.Suite.Cases.FirstOrDefault(item => item.Name == name)
                ?? throw new InputException(
                    $"the suite has no case '{name}'. Did you mean {Spelling.Closest(name, loaded.Suite.Cases.Select(item => item.Name))}?"
                );

    private int Run(ParseResult parsed)
    {
        var given = parsed.GetRequiredValue(path);
        var submission = ClassFolder.One(given);
        var (loaded, _) = course.Load(parsed, course.Find(parsed, given), [given], isOwnCode: true);
        var single = new SingleCase(
            submission,
            parsed.GetRequiredValue(entry),
            Case(parsed, loaded),
            Find(parsed.GetValue(after), loaded),
            loaded
        );
        try
        {
            if (parsed.GetValue(main))
            {
                Screen.Result(single.DebugProgram());
                return ExitCode.Done;
            }

            var (judged, printed) = single.Run();
            Screen.Result(ReportText.ForCase(judged, single.Entry, printed));
            return judged.Passed ? ExitCode.Done : ExitCode.NotPassed;
        }
        catch (SubmissionException refusal)
        {
            Screen.Message($"{refusal.Message}\n{refusal.Detail}".TrimEnd());
            return ExitCode.NotPassed;
        }
    }

    private TestCase Case(ParseResult parsed, Course loaded)
    {
        var records = SequenceOptions.Typed(parsed, typed);
        if (records is [null, null] && Find(parsed.GetValue(named), loaded) is { } known)
            return known;
        if (records is not [{ } first, { } second] || parsed.GetValue(named) is not null)
            throw new InputException("give either --sequence-1 and --sequence-2, or --case with the name of a case.");

        var (letters, given) = (new LetterReader(default), model.Read(parsed).ToModel());
        var boundary = model.HasBoundary(parsed) ? given.Boundary : loaded.Judging.Boundary;
        return TestCase.Solve(
            "as typed",
            new(
                letters.Sequence(first),
                letters.Sequence(second),
                new(given.Lambda, given.Mu, given.T, given.Pi[0], given.Pi[1], given.Pi[2], given.Pi[3], boundary)
            )
        );
    }
}
