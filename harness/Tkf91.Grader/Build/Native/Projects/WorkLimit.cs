namespace Tkf91.Grader.Build.Native;

/// <summary>Build files are read inside the grader, and their loops and variables can grow without end.</summary>
internal sealed class WorkLimit
{
    /// <summary>What one command or target costs, against 1 for a character.</summary>
    public const int Step = 500;

    /// <summary>What it costs to match a pattern against all files.</summary>
    public const int FileSearch = 20 * Step;

    private long left = 10_000_000;

    /// <summary>False once the limit is reached.</summary>
    public bool Spend(long work)
    {
        left -= work;
        return left > 0;
    }
}
