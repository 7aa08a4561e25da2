using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Hosting;

/// <summary>How a problem is put to one kind of code, and how its answer is read.</summary>
internal interface IDialect
{
    /// <summary>What the runner takes and gives for it.</summary>
    Contract Contract { get; }

    object?[] Arguments(Problem problem);

    Outcome Read(object?[] results, Problem problem);

    /// <summary>What the replies to these calls can honestly take up.</summary>
    long MostReplyBytes(IReadOnlyList<object?[]> calls);
}

/// <summary>A C# method or a C function takes and gives the contract's values as they are.</summary>
internal sealed class FunctionDialect(Contract contract) : IDialect
{
    public Contract Contract => contract;

    public object?[] Arguments(Problem problem) => [.. contract.Parameters.Select(problem.Arguments.AsArgument)];

    public Outcome Read(object?[] results, Problem problem) =>
        new Answer(new(contract.Results.Select(field => field.Name).Zip(results.Select(AsValue))));

    public long MostReplyBytes(IReadOnlyList<object?[]> calls)
    {
        const long MessageBytes = 4 * Protocol.MaxMessageLength;
        long bytesPerItem = sizeof(double) * contract.Results.Sum(MostParts);
        return calls.Sum(arguments => MessageBytes + bytesPerItem * Protocol.LongestResult(arguments));
    }

    private static object? AsValue(object? result) =>
        result is Dictionary<string, string> texts ? Values.Of(texts) : result;

    // Each text of a dictionary comes with its name, and each tuple with its length.
    private static int MostParts(Field result) =>
        result.Kind switch
        {
            ValueKind.NamedTexts => 2 * Protocol.MostTexts,
            ValueKind.Texts => Protocol.MostTexts,
            ValueKind.Tuples => result.Count + 2,
            _ => 1,
        };
}
