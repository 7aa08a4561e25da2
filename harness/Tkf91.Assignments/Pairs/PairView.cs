using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Pairs;

/// <summary>Shows the input of a <see cref="Pair"/>. How its answers look is left to each assignment.</summary>
internal abstract class PairView(string title) : View(title)
{
    /// <summary>The problem as <c>run</c> and <c>align</c> take it, and as did the programs of the 2015 course.</summary>
    public static string[] FlagsOf(Pair pair)
    {
        var (lambda, mu, t, pa, pc, pg, pt, _) = pair.Parameters;
        (string Flag, object Value)[] flags =
        [
            ("--sequence-1", pair.A),
            ("--sequence-2", pair.B),
            ("--lambda", lambda),
            ("--mu", mu),
            ("--tau", t),
            ("--pa", pa),
            ("--pc", pc),
            ("--pg", pg),
            ("--pt", pt),
        ];
        return [.. flags.SelectMany(flag => new[] { flag.Flag, Values.Spelled(flag.Value) })];
    }

    public override string Flags(Values input) => string.Join(' ', FlagsOf(Pair.Of(input)).Select(Spelling.ForShell));

    protected static IEnumerable<string> InputLines(Example example, int width)
    {
        const int RoomForLength = 16;
        string Sequence(string letters) =>
            letters.Length <= width
                ? Fitted(letters, width)
                : $"{SafeText.Shorten(letters, width - RoomForLength)} ({letters.Length} letters)";

        var pair = Pair.Of(example.Input);
        yield return Labelled("", pair.Parameters.InWords);
        yield return Labelled("A", Sequence(pair.A));
        yield return Labelled("B", Sequence(pair.B));
    }

    protected static string InputHtml(Example example)
    {
        var pair = Pair.Of(example.Input);
        var model = new
        {
            example.Origin,
            Model = pair.Parameters.InWords,
            pair.A,
            pair.B,
        };
        return Templates.RenderOwn(typeof(PairView), "input.html", model)!.TrimEnd();
    }
}
