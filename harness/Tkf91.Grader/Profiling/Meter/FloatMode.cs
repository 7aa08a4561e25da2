namespace Tkf91.Grader.Profiling.Meter;

/// <summary>What the CPU does with a subnormal number, as a change to its control register MXCSR.</summary>
internal sealed record FloatMode(int ClearedBits, int SetBits)
{
    /// <summary>While this bit is clear, raising the flag for a subnormal operand also raises SIGFPE.</summary>
    public const int NoTrap = 0x100;

    // One bit for operands, and one for results.
    private const int FlushToZero = 0x8040;

    public static FloatMode Trapping { get; } = new(ClearedBits: NoTrap, SetBits: 0);

    public static FloatMode Usual { get; } = new(ClearedBits: FlushToZero, SetBits: NoTrap);

    public static FloatMode Flushing { get; } = new(ClearedBits: 0, SetBits: NoTrap | FlushToZero);
}
