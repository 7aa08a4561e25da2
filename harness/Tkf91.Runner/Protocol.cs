using System.Buffers.Binary;
using System.Text;

namespace Tkf91.Runner;

/// <summary>The runner's first argument.</summary>
internal static class Roles
{
    public const string Managed = "managed";
    public const string OwnType = "own-type";
    public const string Native = "native";
    public const string Program = "program";
    public const string Compile = "compile";
    public const string Confine = "confine";
    public const string Probe = "probe";
    public const string Watch = "watch";
}

/// <summary>The arguments of one call of an entry.</summary>
internal sealed record Call(string A, string B, double Lambda, double Mu, double T, double[] Pi);

internal enum ReplyKind : byte
{
    Answer,
    Exception,
    OutOfMemory,
    BadBuffer,

    /// <summary>A program failed. Its exit code stands in place of the score.</summary>
    Exited,

    /// <summary>A program's output holds no answer.</summary>
    Unreadable,
}

/// <summary>What came of one call: an answer, or else in <paramref name="Message"/> what went wrong.</summary>
/// <param name="ScoreSlack">How far the score may be off only because a program printed so few digits of it.</param>
internal sealed record Reply(
    ReplyKind Kind,
    double LogScore = 0,
    string? RowA = null,
    string? RowB = null,
    string? Message = null,
    double ScoreSlack = 0
);

/// <summary>What the search for one entry found.</summary>
/// <param name="Entry">One of <see cref="EntryNames.All"/>.</param>
/// <param name="Callable">Whether one function is plainly meant, and can be called.</param>
/// <param name="Candidates">
/// The declarations that seem meant for this entry, each with its fault. For a callable .NET entry, its full name.
/// </param>
internal sealed record EntrySearch(string Entry, bool Callable, string[] Candidates)
{
    /// <summary>For a callable entry: its declaration, if that departs from the contract, with how it does.</summary>
    public string[] Departures { get; init; } = [];
}

/// <summary>
/// The frames between the grader and a runner. The runner sends an empty frame before it touches the submission,
/// then what it found. After that it answers each frame of calls with one frame of replies.
/// A frame of no calls asks it to collect its garbage, so that this does not happen while the clock runs.
/// </summary>
internal static class Protocol
{
    public const int MaxMessageLength = 2000;

    public static byte[] Frame(Action<BinaryWriter> write, int capacity = 256)
    {
        using var buffer = new MemoryStream(capacity);
        using var writer = new BinaryWriter(buffer, new UTF8Encoding(false, throwOnInvalidBytes: false));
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
        return channel.ReadAtLeast(payload, length, throwOnEndOfStream: false) < length
            ? null
            : new BinaryReader(new MemoryStream(payload));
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

    public static void WriteCall(BinaryWriter writer, Call call)
    {
        writer.Write(call.A);
        writer.Write(call.B);
        foreach (
            var number in (ReadOnlySpan<double>)
                [call.Lambda, call.Mu, call.T, call.Pi[0], call.Pi[1], call.Pi[2], call.Pi[3]]
        )
        {
            writer.Write(number);
        }
    }

    public static Call ReadCall(BinaryReader reader) =>
        new(
            reader.ReadString(),
            reader.ReadString(),
            reader.ReadDouble(),
            reader.ReadDouble(),
            reader.ReadDouble(),
            [reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble()]
        );

    public static void WriteReply(BinaryWriter writer, Reply reply)
    {
        writer.Write((byte)reply.Kind);
        writer.Write(reply.LogScore);
        foreach (var text in (ReadOnlySpan<string?>)[reply.RowA, reply.RowB, reply.Message])
        {
            writer.Write(text is not null);
            writer.Write(text ?? "");
        }

        writer.Write(reply.ScoreSlack);
    }

    public static Reply ReadReply(BinaryReader reader)
    {
        string? Text() => (reader.ReadBoolean(), reader.ReadString()) is (true, var text) ? text : null;
        return new((ReplyKind)reader.ReadByte(), reader.ReadDouble(), Text(), Text(), Text(), reader.ReadDouble());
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
}
