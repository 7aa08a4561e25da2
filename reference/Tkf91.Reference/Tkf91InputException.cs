namespace Tkf91.Reference;

/// <summary>
/// A parameter, sequence or alignment that the model does not accept. The message names it and the fix.
/// </summary>
public sealed class Tkf91InputException : ArgumentException
{
    internal Tkf91InputException(string message)
        : base(message) { }

    /// <summary>The input is valid, but the work on it would be too large.</summary>
    internal bool IsBeyondLimit { get; init; }
}
