namespace Tkf91.Grader.Seam;

/// <summary>What became of one case. An assignment may add its own ways to be wrong.</summary>
/// <param name="Name">As reports spell it.</param>
/// <param name="Headline">Starts a sentence that goes on with "on 3 of 80 cases".</param>
/// <param name="Rank">Findings are listed from the lowest rank up. Wrong answers have those from 20 to 98.</param>
internal sealed record Verdict(string Name, string Headline, int Rank = 20)
{
    private const string TooSlow = "The entry does not answer in time";

    public static Verdict Passed { get; } = new("passed", "The entry passes", 0);

    public static Verdict Crash { get; } = new("crash", "The entry crashes", 1);

    /// <summary>Out of CPU time.</summary>
    public static Verdict Timeout { get; } = Limit("timeout", TooSlow, 2);

    /// <summary>Out of time on the clock: it slept or waited.</summary>
    public static Verdict WallTimeout { get; } = Limit("wall-timeout", TooSlow, 3);

    public static Verdict OutOfMemory { get; } = Limit("out-of-memory", "The entry runs out of memory", 4);

    public static Verdict ProcessLimit { get; } =
        Limit("process-limit", "The entry starts too many processes or threads", 5);

    public static Verdict OutputLimit { get; } = Limit("output-limit", "The entry prints too much", 6);

    public static Verdict DiskLimit { get; } = Limit("disk-limit", "The entry writes too much to disk", 7);

    /// <summary>Native code wrote outside an output buffer, or left out its NUL.</summary>
    public static Verdict BadBuffer { get; } = new("bad-buffer", "The entry misuses an output buffer", 8);

    public static Verdict UnreadableOutput { get; } =
        new("unreadable-output", "The program's output holds no answer", 9);

    /// <summary>For an assignment that has only one way to be wrong.</summary>
    public static Verdict WrongAnswer { get; } = new("wrong-answer", "The answer is wrong");

    /// <summary>Left out after too many hangs or crashes.</summary>
    public static Verdict NotRun { get; } = Limit("not-run", "The entry was not run", 99);

    /// <summary>Whether a case with this verdict can be run again without waiting for a limit.</summary>
    public bool IsQuick { get; private init; } = true;

    /// <summary>Whether the view of an example already says what the judge's reason would.</summary>
    public bool IsShownByExample { get; init; }

    public bool IsOutOfTime => Headline == TooSlow;

    /// <summary>The code of the finding. To a student, both ways to run out of time are one thing.</summary>
    public string Code => IsOutOfTime ? Timeout.Name : Name;

    public override string ToString() => Name;

    private static Verdict Limit(string name, string headline, int rank) =>
        new(name, headline, rank) { IsQuick = false };
}
