using Tkf91.Assignments.Pairs;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Runner;

namespace Tkf91.Assignments.Trees;

/// <summary>Sequences on a tree, with the model that they are to be seen under.</summary>
internal sealed record TreeProblem(TreeModel Model, IReadOnlyDictionary<string, string> Sequences)
{
    public const string TreeKey = "tree";
    public const string SequencesKey = "sequences";
    public const string RateKey = "rate";

    public static IReadOnlyList<Field> Fields { get; } =
    [
        new(TreeKey, ValueKind.Text),
        new(SequencesKey, ValueKind.NamedTexts),
        new("lambda", ValueKind.Number),
        new("mu", ValueKind.Number),
        new("pi", ValueKind.Numbers, Count: 4),
        new(RateKey, ValueKind.Number),
    ];

    /// <summary>From a case's values, with every digit of numbers that were typed.</summary>
    /// <param name="letters">For sequences that a person typed. Without it they must be the model's letters.</param>
    /// <param name="assumedLength">As in <see cref="TreeSource.Read"/>.</param>
    public static TreeProblem Of(Values input, LetterReader? letters = null, double? assumedLength = null)
    {
        var sequences = input.NamedTexts(SequencesKey);
        if (letters is not null)
            sequences = sequences.ToDictionary(item => item.Key, item => letters.Sequence(Typed(item.Key, item.Value)));

        var tree = TreeSource.Parse($"\"{TreeKey}\"", input.Text(TreeKey), assumedLength).Tree;
        return new(TypedParameters.Of(input).TreeModel(tree, input.Digits(RateKey)), sequences);
    }

    private static SequenceRecord Typed(string name, string text) => SequenceRecord.Typed($"\"{name}\"", text);
}
