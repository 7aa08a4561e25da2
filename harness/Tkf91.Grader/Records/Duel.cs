namespace Tkf91.Grader.Records;

/// <summary>Two neighbours on the leaderboard, of whom a race head to head showed one to be faster.</summary>
/// <param name="Ratio">How many times as fast.</param>
internal sealed record Duel(string Faster, string Slower, Estimate Ratio);

/// <summary>Two neighbours on the leaderboard whose intervals do not tell them apart.</summary>
/// <param name="StartsAnew">Whether they are programs that are started for each pair.</param>
internal sealed record Pairing(Duellist Upper, Duellist Lower, bool StartsAnew)
{
    /// <param name="ratio">How many times as fast the upper one was. Null if the race gave no result.</param>
    /// <returns>Null for a tie.</returns>
    public Duel? Decide(Estimate? ratio) =>
        ratio switch
        {
            { Low: > 1 } => new(Upper.Submission, Lower.Submission, ratio),
            { High: < 1 } => new(
                Lower.Submission,
                Upper.Submission,
                new(1 / ratio.Value, 1 / ratio.High, 1 / ratio.Low)
            ),
            _ => null,
        };
}

/// <param name="Speedup">It identifies the timing too, since no two give the very same figure.</param>
internal sealed record Duellist(string Submission, string Entry, double Speedup);
