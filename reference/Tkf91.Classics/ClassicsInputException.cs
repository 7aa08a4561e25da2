namespace Tkf91.Classics;

/// <summary>An input that a method does not accept, or that is beyond its limit. The message says what to do.</summary>
public sealed class ClassicsInputException : ArgumentException
{
    internal ClassicsInputException(string message)
        : base(message) { }
}
