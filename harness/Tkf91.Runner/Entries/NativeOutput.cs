namespace Tkf91.Runner.Entries;

/// <summary>The room into which a C function writes one result.</summary>
internal sealed unsafe class NativeOutput(Slot slot, Contract contract)
{
    private readonly GuardedBuffer buffer = new();
    private readonly string name = slot.Name;
    private int capacity;

    public Slot Slot => slot;

    public bool IsArray => slot.Kind is ValueKind.Numbers or ValueKind.Tuples;

    private int ItemBytes =>
        slot.Kind switch
        {
            ValueKind.Text => 1,
            ValueKind.Integer => sizeof(int),
            ValueKind.Tuples => slot.Field.Count * sizeof(int),
            _ => sizeof(double),
        };

    /// <summary>As the task states it.</summary>
    private string Size =>
        slot.Kind switch
        {
            ValueKind.Text => $"{TextFormula()} = {capacity} bytes",
            _ when IsArray => $"{capacity} items",
            _ => "one number",
        };

    /// <param name="letters">Of all the input's texts.</param>
    /// <param name="mostItems">That an array may have.</param>
    public nint Prepare(int letters, int mostItems)
    {
        // Most of an array's room stays unused, and to fill it would count as the entry's time.
        if (IsArray)
        {
            capacity = mostItems;
            return (nint)buffer.Room(capacity * ItemBytes);
        }

        capacity = slot.Kind == ValueKind.Text ? letters + 1 : 1;
        return (nint)buffer.Junk(capacity * ItemBytes);
    }

    /// <summary>How an entry misused it, as a sentence. Null if it did not.</summary>
    /// <param name="count">For an array, the number of items that the entry gave.</param>
    public string? Fault(int count)
    {
        if (buffer.IsDamagedBefore)
            return $"It wrote before the start of {name}.";
        if (buffer.IsDamagedAfter)
            return $"It wrote past the end of {name}, which holds {Size}.";
        if (slot.Kind == ValueKind.Text && !buffer.As<byte>().Contains((byte)0))
            return $"It did not end {name} with a NUL. The buffer arrives filled with junk.";
        if (count < 0 || count > capacity)
            return $"It gave {count} as the number of items in {name}, which holds {Size}.";

        return null;
    }

    /// <inheritdoc cref="Fault" path="/param"/>
    public object Read(int count) =>
        slot.Kind switch
        {
            ValueKind.Text => buffer.Text(),
            ValueKind.Integer => buffer.As<int>()[0],
            ValueKind.Numbers => buffer.As<double>()[..count].ToArray(),
            ValueKind.Tuples => Tuples(count, slot.Field.Count),
            _ => buffer.As<double>()[0],
        };

    private int[][] Tuples(int count, int width) => [.. buffer.As<int>()[..(count * width)].ToArray().Chunk(width)];

    /// <summary>Such as "n + m + 1", with a letter for the length of each text.</summary>
    private string TextFormula()
    {
        var texts = contract.Parameters.Count(field => field.Kind == ValueKind.Text);
        var lengths = "nmklpqrs".Take(texts);
        return string.Concat(lengths.Select(letter => $"{letter} + ")) + "1";
    }
}
