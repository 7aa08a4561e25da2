namespace Tkf91.Reference.Fast.Lanes;

/// <summary>
/// All that the fill needs from an instruction set. A lane is 32 bits wide and holds a whole number
/// from 0 to <see cref="MaxScore"/>, on which every operation is exact.
/// </summary>
/// <typeparam name="T">The vector type.</typeparam>
internal unsafe interface ILanes<T>
    where T : struct
{
    static abstract int Count { get; }

    /// <summary>
    /// The default stays below the bit patterns of infinity and NaN, which <see cref="Sse3Lanes"/> relies on.
    /// </summary>
    static virtual int MaxScore => 2_000_000_000;

    /// <summary>Whether the instruction set has 32 vector registers.</summary>
    static virtual bool HasSpareRegisters => false;

    /// <summary>The bits with which a lane holds a number.</summary>
    static virtual int Encode(int number) => number;

    static virtual int Decode(int bits) => bits;

    static abstract T Broadcast(int number);

    static abstract T Load(int* source);

    static abstract void Store(int* target, T vector);

    /// <summary>Stores the numbers as plain integers, however the lanes hold them.</summary>
    static abstract void StoreDecoded(int* target, T vector);

    static abstract T Add(T x, T y);

    static abstract T Max(T x, T y);

    /// <summary>
    /// Per lane: <paramref name="mismatch"/>, plus <paramref name="surplus"/> where the letters are equal.
    /// </summary>
    static abstract T Weigh(T lettersA, T lettersB, T mismatch, T surplus);

    /// <summary>
    /// Moves each lane down by one. The top lane is read from <paramref name="edge"/>, and lane 0 is written there.
    /// </summary>
    static abstract T Shift(T vector, int* edge);
}
