namespace Tkf91.Runner;

internal enum SlotRole
{
    Input,

    /// <summary>How many items the array before it has.</summary>
    InputCount,

    /// <summary>Points to room for a result.</summary>
    Output,

    /// <summary>Points to room for the number of items in the array before it.</summary>
    OutputCount,
}

/// <summary>One parameter of a C function.</summary>
internal sealed record Slot(Field Field, SlotRole Role)
{
    public bool IsCount => Role is SlotRole.InputCount or SlotRole.OutputCount;

    public bool IsOutput => Role is SlotRole.Output or SlotRole.OutputCount;

    public string Name => NameStyle.Snake(Field.Name) + (IsCount ? "_count" : "");

    /// <summary>Of what it holds, or points to.</summary>
    public ValueKind Kind => IsCount ? ValueKind.Integer : Field.Kind;
}

/// <summary>
/// A contract as a C function. It returns the first result, or if that is an array, the number of its items. It writes
/// all else through pointers, which follow the inputs.
/// </summary>
internal sealed class NativeSignature(Contract contract)
{
    /// <summary>A C entry can have this many doubles as parameters, and as many parameters of other types.</summary>
    public const int MostArguments = 8;

    public IReadOnlyList<Slot> Slots { get; } = [.. Inputs(contract), .. Outputs(contract)];

    /// <summary>What is returned, as if it were written through a pointer too.</summary>
    public Slot Returned { get; } =
        new(contract.Results[0], contract.Results[0].IsScalar ? SlotRole.Output : SlotRole.OutputCount);

    public bool ReturnsInteger => Returned.Kind == ValueKind.Integer;

    public bool IsPossible
    {
        get
        {
            var doubles = Slots.Count(slot => slot is { Role: SlotRole.Input, Kind: ValueKind.Number });
            return Returned.Field.Kind != ValueKind.Text
                && Slots.All(slot => slot.Field.Kind is not (ValueKind.NamedTexts or ValueKind.Texts))
                && Math.Max(doubles, Slots.Count - doubles) <= MostArguments;
        }
    }

    private static IEnumerable<Slot> Inputs(Contract contract)
    {
        foreach (var field in contract.Parameters)
        {
            yield return new(field, SlotRole.Input);
            if (field is { Kind: ValueKind.Numbers, Count: 0 })
                yield return new(field, SlotRole.InputCount);
        }
    }

    private static IEnumerable<Slot> Outputs(Contract contract)
    {
        if (!contract.Results[0].IsScalar)
            yield return new(contract.Results[0], SlotRole.Output);

        foreach (var field in contract.Results.Skip(1))
        {
            yield return new(field, SlotRole.Output);
            if (field.Kind is ValueKind.Numbers or ValueKind.Tuples)
                yield return new(field, SlotRole.OutputCount);
        }
    }
}
