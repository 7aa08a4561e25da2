using System.CommandLine;
using System.Text.Json;
using Tkf91.Assignments.Alignments;
using Tkf91.Assignments.Pairs;
using Tkf91.Assignments.Sequences;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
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
    private readonly Option<string> input = new("--input")
    {
        Description = "A case as a JSON object, instead of typed sequences.",
        HelpName = "json",
    };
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
        this.AddAll([
            entry.AcceptOnlyFromAmong([.. EntryNames.All]),
            .. typed,
            .. model.All,
            input,
            named,
            after,
            main,
            course.File,
        ]);

        SetAction(Run);
    }

    private static TestCase Find(string name, Course loaded)
    {
        if (loaded.Suite.Cases.FirstOrDefault(item => item.Name == name) is { } found)
            return found;

        var closest = Spelling.Closest(name, loaded.Suite.Cases.Select(item => item.Name));
        throw new InputException($"the suite has no case '{name}'. Did you mean {closest}?");
    }

    private int Run(ParseResult parsed)
    {
        var given = parsed.GetRequiredValue(path);
        var submission = ClassFolder.One(given);
        var (loaded, _) = course.Load(parsed, course.Find(parsed, given), [given], Trust.OwnCode);
        loaded = WithTypedBoundary(parsed, loaded);
        var entryName = parsed.GetRequiredValue(entry);
        if (!loaded.Contract.Entries().Contains(entryName))
            throw new InputException($"{loaded.Assignment.Id} has only a scalar entry; leave out --entry.");

        var wanted = Case(parsed, loaded);
        var first = parsed.GetValue(after) is { } name ? Find(name, loaded) : null;
        var single = new SingleCase(submission, entryName, wanted, first, loaded);
        try
        {
            if (parsed.GetValue(main))
            {
                Screen.Result(single.DebugProgram());
                return ExitCode.Done;
            }

            var (judged, printed) = single.Run();
            Screen.Result(ReportText.ForCase(judged, loaded.Assignment, entryName, printed));
            return judged.Passed ? ExitCode.Done : ExitCode.NotPassed;
        }
        catch (SubmissionException refusal)
        {
            Screen.Message($"{refusal.Message}\n{refusal.Detail}".TrimEnd());
            return ExitCode.NotPassed;
        }
    }

    private Course WithTypedBoundary(ParseResult parsed, Course loaded)
    {
        model.RejectBoundaryUnlessOf(loaded.Assignment, parsed);
        if (!model.HasBoundary(parsed) || loaded.Assignment is not Tkf91Alignment alignment)
            return loaded;

        var judging = alignment.Judging with { Boundary = model.Read(parsed).Boundary };
        return loaded with { Assignment = new Tkf91Alignment(judging) };
    }

    private TestCase Case(ParseResult parsed, Course loaded)
    {
        TestCase AsTyped(Values values) => loaded.Assignment.CaseOf("as typed", loaded.Assignment.ProblemOf(values));

        var isOnPairs = loaded.Assignment is PairAssignment;
        var typingFlags = isOnPairs ? "--sequence-1 and --sequence-2" : "--input";
        return (SequenceOptions.Typed(parsed, typed), parsed.GetValue(input), parsed.GetValue(named)) switch
        {
            ([null, null], null, { } name) => Find(name, loaded),
            ([null, null], { } json, null) => AsTyped(FromJson(json, loaded.Assignment)),
            ([{ } first, { } second], null, null) when isOnPairs => AsTyped(FromFlags(parsed, first, second)),
            _ => throw new InputException($"give either {typingFlags}, or --case with the name of a case."),
        };
    }

    private static Values FromJson(string json, Assignment assignment)
    {
        try
        {
            return assignment.ProblemOf(ValuesJson.Parse(json)).Input;
        }
        catch (JsonException)
        {
            throw new InputException("--input is not one JSON object. Put it in single quotes, as a report does.");
        }
        catch (InputException error)
        {
            var names = string.Join(", ", assignment.SmallProblems.First().Input.Items.Select(item => item.Name));
            throw new InputException($"--input: {error.Message} It needs {names}.");
        }
    }

    private Values FromFlags(ParseResult parsed, SequenceRecord first, SequenceRecord second)
    {
        var letters = new LetterReader(Ambiguous.Refuse);
        var sequences = new Values { ["a"] = letters.Sequence(first), ["b"] = letters.Sequence(second) };
        return sequences.With(model.Read(parsed).ToValues());
    }
}
