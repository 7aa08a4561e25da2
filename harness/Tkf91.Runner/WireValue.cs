namespace Tkf91.Runner;

/// <summary>One argument or result within a frame of the <see cref="Protocol"/>.</summary>
internal static class WireValue
{
    // Text and arrays start with whether they are there, since an entry may return null for either.
    public static void Write(BinaryWriter writer, object? value)
    {
        switch (value)
        {
            case double number:
                writer.Write(number);
                break;
            case int whole:
                writer.Write(whole);
                break;
            case string text:
                writer.Write(true);
                writer.Write(text);
                break;
            case double[] numbers:
                writer.Write(true);
                writer.WriteList(numbers, (target, item) => target.Write(item));
                break;
            case int[] tuple:
                writer.Write(true);
                writer.WriteList(tuple, (target, item) => target.Write(item));
                break;
            case object?[] items:
                writer.Write(true);
                writer.WriteList(items, Write);
                break;
            case IReadOnlyDictionary<string, string?> texts:
                writer.Write(true);
                writer.WriteList(texts, WriteNamedText);
                break;
            default:
                writer.Write(false);
                break;
        }
    }

    public static object? Read(BinaryReader reader, ValueKind kind)
    {
        if (kind is ValueKind.Number or ValueKind.OptionalNumber)
            return reader.ReadDouble();
        if (kind == ValueKind.Integer)
            return reader.ReadInt32();

        var isThere = reader.ReadBoolean();
        if (!isThere)
            return null;

        return kind switch
        {
            ValueKind.Text => reader.ReadString(),
            ValueKind.Numbers => ReadNumbers(reader),
            ValueKind.Texts => reader.ReadList(source => (string?)Read(source, ValueKind.Text)).ToArray(),
            ValueKind.Tuples => reader.ReadList(ReadTuple).ToArray(),
            _ => ReadNamedTexts(reader),
        };
    }

    // ReadList for numbers would have to be compiled by the JIT, in each runner.
    private static double[] ReadNumbers(BinaryReader reader)
    {
        // The count may have been written by a submission.
        var count = reader.ReadInt32();
        if (count < 0 || count > reader.BaseStream.Length / sizeof(double))
            throw new InvalidDataException();

        var numbers = new double[count];
        for (var index = 0; index < count; index++)
            numbers[index] = reader.ReadDouble();
        return numbers;
    }

    private static int[]? ReadTuple(BinaryReader reader) =>
        reader.ReadBoolean() ? [.. reader.ReadList(source => source.ReadInt32())] : null;

    private static void WriteNamedText(BinaryWriter writer, KeyValuePair<string, string?> text)
    {
        writer.Write(text.Key);
        Write(writer, text.Value);
    }

    // Two names that are not valid Unicode can arrive as the same one.
    private static Dictionary<string, string?> ReadNamedTexts(BinaryReader reader) =>
        reader
            .ReadList(source => (Name: source.ReadString(), Text: (string?)Read(source, ValueKind.Text)))
            .DistinctBy(item => item.Name)
            .ToDictionary();
}
