using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Classics;

/// <summary>The ways to make a list of sequences smaller.</summary>
internal static class ListCuts
{
    private const int FewestSequences = 2;

    // The others are shortened once the list has lost some.
    private const int MostShortened = 6;

    /// <summary>Leaves sequences out, shortens all at the same place, and shortens each.</summary>
    public static IEnumerable<Cut> In(string name)
    {
        string[] Of(TestCase item) => item.Problem.Input.Texts(name);
        Problem With(TestCase item, IEnumerable<string> texts) =>
            new(item.Problem.Input.With(new Values { [name] = texts.ToArray() }));

        yield return new(item => Of(item).Length, (item, shorten) => With(item, Fewer(Of(item), shorten)));
        yield return new(
            item => Of(item).Min(text => text.Length),
            (item, shorten) => With(item, Of(item).Select(shorten))
        );
        foreach (var place in Enumerable.Range(0, MostShortened))
        {
            yield return new(
                item => Of(item).ElementAtOrDefault(place)?.Length ?? 0,
                (item, shorten) => With(item, Of(item).Select((text, index) => index == place ? shorten(text) : text))
            );
        }
    }

    // The grader cuts only texts, so it gets one whose characters are the places in the list.
    private static string[] Fewer(string[] texts, Func<string, string> shorten)
    {
        var kept = shorten(string.Concat(texts.Select((_, index) => (char)index)));
        return kept.Length < FewestSequences ? texts : [.. kept.Select(place => texts[place])];
    }
}
