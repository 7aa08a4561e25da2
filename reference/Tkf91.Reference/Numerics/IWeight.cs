namespace Tkf91.Reference.Numerics;

/// <summary>
/// The weight of a set of histories: × joins their parts, and + combines alternatives. A recursion over these is
/// written once, and sums or maximises as its type does.
/// </summary>
/// <typeparam name="T">The type itself.</typeparam>
internal interface IWeight<T>
    where T : unmanaged, IWeight<T>
{
    static abstract T Zero { get; }

    /// <summary>Whether + keeps the better alternative, and not the sum.</summary>
    static virtual bool KeepsTheBest => false;

    static abstract T From(WideNumber value);

    static abstract T operator +(T x, T y);

    static abstract T operator *(T x, T y);

    /// <summary>The same weight, in the form in which it may be stored and used without end.</summary>
    T Tidied();

    /// <summary>The natural logarithm. That of zero is −∞.</summary>
    double Log();
}
