namespace Tkf91.Reference.Likelihoods.Lanes;

/// <summary>
/// All that the sums need from an instruction set. A lane holds one finite double. Instruction sets differ only in
/// whether <see cref="MultiplyAdd"/> rounds once or twice.
/// </summary>
/// <typeparam name="T">The vector type.</typeparam>
internal unsafe interface IDoubleLanes<T>
    where T : struct
{
    /// <summary>A power of two.</summary>
    static abstract int Count { get; }

    static abstract T Load(double* source);

    static abstract void Store(double* target, T vector);

    /// <summary>Stores lane 0 alone.</summary>
    static abstract void StoreLowest(double* target, T vector);

    static abstract T Add(T x, T y);

    static abstract T Multiply(T x, T y);

    static abstract T Broadcast(double value);

    /// <summary>x·y + addend.</summary>
    static abstract T MultiplyAdd(T x, T y, T addend);

    /// <summary>Per lane: the value where the letters are equal, or else 0. Equal letters have equal bits.</summary>
    static abstract T WhereEqual(T letters, double* otherLetters, double* values);

    /// <summary>Moves each lane down by one. The top lane is read from <paramref name="entering"/>.</summary>
    static abstract T Shift(T vector, double* entering);

    /// <summary>Per lane: the sum of the lanes below it.</summary>
    static abstract T SumsBelow(T vector);
}
