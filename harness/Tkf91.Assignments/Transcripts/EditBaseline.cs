namespace Tkf91.Assignments.Transcripts;

/// <summary>The lecture's full table and its traceback. Making it faster would change every speed mark.</summary>
internal static class EditBaseline
{
    public static (int Distance, string Transcript) EditDistance(string a, string b)
    {
        var (distance, transcript) = Tkf91.Classics.Edits.PlainEdits.Script(a, b);
        return (distance, transcript);
    }
}

/// <summary>The library's method under the contract's name.</summary>
internal static class EditReference
{
    public static (int Distance, string Transcript) EditDistance(string a, string b)
    {
        var (distance, transcript) = Tkf91.Classics.Edits.EditDistance.Script(a, b);
        return (distance, transcript);
    }
}
