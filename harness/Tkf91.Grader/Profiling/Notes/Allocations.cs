using Tkf91.Grader.Profiling.Places;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Profiling.Notes;

/// <summary>Memory that an entry asks for in each call, beyond one matrix.</summary>
/// <param name="Blocks">Those from malloc. .NET tells only its bytes, but its smallest object has 24.</param>
internal sealed record Allocations(Growth Bytes, Growth Blocks)
{
    // One matrix has up to 16 bytes a cell, as a score with its traceback does, and perhaps some padding.
    private const double MostBytesPerCell = 18;
    private const double FewestBlocksPerCell = 0.1;

    private bool HasManyBlocks => Blocks.PerCell >= FewestBlocksPerCell;

    /// <summary>Null if they are no more than one matrix.</summary>
    public static Allocations? Of(Growth bytes, Growth blocks)
    {
        var found = new Allocations(bytes, blocks);
        return found.HasManyBlocks || bytes.PerCell > MostBytesPerCell ? found : null;
    }

    public Finding Note(IReadOnlyList<Sample> samples)
    {
        var evidence = HasManyBlocks
            ? $"It allocates inside its loop: {Blocks.TimesPerCell} for each cell."
            : $"It allocates {Bytes.PerCell:N0} bytes for each cell, where one matrix of doubles has {sizeof(double)}.";
        var gain = TimeShare.Gain(
            samples,
            "the code that allocates, clears and frees memory",
            [.. Libraries.C, .. Libraries.Cpp, .. Libraries.Runtime]
        );
        const string Advice =
            "Allocate before the loop, reuse the few rows that a cell depends on, "
            + "and keep of the others only what is read again.";

        List<(string, Growth)> rows = [("Bytes", Bytes)];
        if (HasManyBlocks)
            rows.Add(("Allocations", Blocks));
        return Finding.Note("slow-allocation", $"{evidence} {gain} {Advice}") with { Detail = Growth.Table(rows) };
    }
}
