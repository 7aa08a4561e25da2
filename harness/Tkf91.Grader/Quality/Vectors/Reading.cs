namespace Tkf91.Grader.Quality.Vectors;

/// <summary>What was read of an entry's instructions.</summary>
/// <param name="Source">Where they were read, in words.</param>
internal sealed record Reading(string Source, List<Packed> Found)
{
    /// <summary>Why the grader cannot tell, if it cannot. No running code can bring that about.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Why it shows no vector code, whatever was found.</summary>
    public string? Lack { get; init; }
}
