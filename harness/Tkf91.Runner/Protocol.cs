using System.Buffers.Binary;
using System.Text;

namespace Tkf91.Runner;

/// <summary>
/// The frames between the grader and a runner. The grader sends the contract. The runner sends an empty frame before it
/// touches the submission, then what it found. After that it answers each frame of calls with one frame of replies.
/// A frame of no calls asks it to collect its garbage, so that this does not happen while the clock runs.
/// </summary>
internal static class Protocol
{
    public const int MaxMessageLength = 2000;

    /// <summary>Of a dictionary or a list that is returned, no more texts than this travel back.</summary>
    public const int MostTexts = 100;

    /// <summary>The letters, numbers or tuples of one result, or of one text in it, that travel back at most.</summary>
    public static int LongestResult(object?[] arguments)
    {
        var length = 0;
        foreach (var argument in arguments)
        {
            length += argument switch
            {
                string text => text.Length,
                double[] numbers => numbers.Length,
                string[] list => list.Sum(text => text.Length),
                Dictionary<string, string> texts => texts.Values.Sum(text => text.Length),
                _ => 0,
            };
        }

        return 2 * length + 100;
    }

    public static byte[] Frame(Action<BinaryWriter> write, int capacity = 256)
    {
        using var buffer = new MemoryStream(capacity);
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: false);
        using var writer = new BinaryWriter(buffer, encoding);

        // Room for the length, which is known only at the end.
        writer.Write(0);
        write(writer);
        var frame = buffer.ToArray();
        BinaryPrimitives.WriteInt32LittleEndian(frame, frame.Length - sizeof(int));
        return frame;
    }

    /// <summary>The next frame, or null if the other side has gone.</summary>
    /// <exception cref="InvalidDataException">The frame claims more than <paramref name="maxBytes"/>.</exception>
    public static BinaryReader? Receive(Stream channel, int maxBytes = int.MaxValue)
    {
        Span<byte> header = stackalloc byte[sizeof(int)];
        if (channel.ReadAtLeast(header, header.Length, throwOnEndOfStream: false) < header.Length)
            return null;

        var length = BinaryPrimitives.ReadInt32LittleEndian(header);
        if (length < 0 || length > maxBytes)
            throw new InvalidDataException();

        var payload = new byte[length];
        if (channel.ReadAtLeast(payload, length, throwOnEndOfStream: false) < length)
            return null;

        return new BinaryReader(new MemoryStream(payload));
    }

    public static void Send(Stream channel, byte[] frame)
    {
        channel.Write(frame);
        channel.Flush();
    }

    public static void WriteList<T>(
        this BinaryWriter writer,
        IReadOnlyCollection<T> items,
        Action<BinaryWriter, T> write
    )
    {
        writer.Write(items.Count);
        foreach (var item in items)
            write(writer, item);
    }

    // The list grows as it is read, since the count may have been written by a submission.
    public static List<T> ReadList<T>(this BinaryReader reader, Func<BinaryReader, T> read)
    {
        var items = new List<T>();
        for (var count = reader.ReadInt32(); count > 0; count--)
            items.Add(read(reader));
        return items;
    }

    public static void WriteContract(BinaryWriter writer, Contract contract)
    {
        writer.Write(contract.Method);
        writer.WriteList(contract.Parameters, WriteField);
        writer.WriteList(contract.Results, WriteField);
        writer.Write(contract.HasVectorEntries);
        writer.Write(contract.Stem ?? contract.Method);
    }

    public static Contract ReadContract(BinaryReader reader) =>
        new(
            Method: reader.ReadString(),
            Parameters: reader.ReadList(ReadField),
            Results: reader.ReadList(ReadField),
            HasVectorEntries: reader.ReadBoolean(),
            Stem: reader.ReadString()
        );

    public static void WriteValues(BinaryWriter writer, object?[] values)
    {
        foreach (var value in values)
            WireValue.Write(writer, value);
    }

    public static object?[] ReadValues(BinaryReader reader, IReadOnlyList<Field> fields)
    {
        var values = new object?[fields.Count];
        for (var index = 0; index < values.Length; index++)
            values[index] = WireValue.Read(reader, fields[index].Kind);

        return values;
    }

    public static void WriteReply(BinaryWriter writer, Reply reply)
    {
        writer.Write((byte)reply.Kind);
        writer.Write(reply.Message);
        writer.Write(reply.ExitCode);
        WriteValues(writer, reply.Results);
    }

    public static Reply ReadReply(BinaryReader reader, Contract contract)
    {
        var kind = (ReplyKind)reader.ReadByte();
        var message = reader.ReadString();
        var exitCode = reader.ReadInt32();
        var results = kind == ReplyKind.Answer ? ReadValues(reader, contract.Results) : [];
        return new(kind, results, message, exitCode);
    }

    public static void WriteSearch(BinaryWriter writer, EntrySearch search)
    {
        writer.Write(search.Entry);
        writer.Write(search.Callable);
        writer.WriteList(search.Candidates, (target, candidate) => target.Write(candidate));
        writer.WriteList(search.Departures, (target, departure) => target.Write(departure));
    }

    public static EntrySearch ReadSearch(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadBoolean(), [.. reader.ReadList(source => source.ReadString())])
        {
            Departures = [.. reader.ReadList(source => source.ReadString())],
        };

    private static void WriteField(BinaryWriter writer, Field field)
    {
        writer.Write(field.Name);
        writer.Write((byte)field.Kind);
        writer.Write(field.Count);
    }

    private static Field ReadField(BinaryReader reader) =>
        new(Name: reader.ReadString(), Kind: (ValueKind)reader.ReadByte(), Count: reader.ReadInt32());
}
