using System.Runtime.CompilerServices;
using Tkf91.Reference.Fast.Lanes;

namespace Tkf91.Reference.Fast;

/// <summary>
/// What each row of a strip knows of its letter of B. It is held in registers only where there are 32.
/// With 16, the JIT would spill the very values that the next step waits for.
/// </summary>
internal readonly unsafe struct StripRows<TLanes, T>
    where TLanes : struct, ILanes<T>
    where T : struct
{
    private readonly T mismatch;
    private readonly int* letters;
    private readonly int* surplus;
    private readonly Rows held0,
        held1,
        held2,
        held3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StripRows(in Strip strip)
    {
        mismatch = TLanes.Broadcast(strip.Mismatch);
        letters = strip.LettersB;
        surplus = strip.SurplusB;
        if (TLanes.HasSpareRegisters)
            (held0, held1, held2, held3) = (Load(0), Load(1), Load(2), Load(3));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Weigh(int vector, T lettersA)
    {
        var rows = TLanes.HasSpareRegisters ? Held(vector) : Load(vector);
        return TLanes.Weigh(lettersA, rows.Letters, mismatch, rows.Surplus);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Rows Held(int vector) =>
        vector switch
        {
            0 => held0,
            1 => held1,
            2 => held2,
            _ => held3,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Rows Load(int vector)
    {
        Rows rows;
        rows.Letters = TLanes.Load(letters + vector * TLanes.Count);
        rows.Surplus = TLanes.Load(surplus + vector * TLanes.Count);
        return rows;
    }

    private struct Rows
    {
        public T Letters;
        public T Surplus;
    }
}
