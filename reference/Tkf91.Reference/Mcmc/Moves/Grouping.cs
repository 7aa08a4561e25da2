using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>Sorts a node's three neighbours into strings. The columns within a string stay as they are.</summary>
internal readonly record struct Grouping(Links Outer, Links Middle, Links Inner)
{
    /// <summary>The neighbours stay aligned, and the node's links are drawn anew (Holmes and Bruno 2001).</summary>
    public static Grouping Together => new(Links.None, Links.None, Links.Neighbours);

    /// <summary>All three branches are drawn anew with the node (Jensen and Hein 2005).</summary>
    public static Grouping Apart => new(Links.Second, Links.Parent, Links.First);

    /// <summary>
    /// One neighbour is realigned to the other two, and the node is drawn anew.
    /// </summary>
    public static Grouping Freeing(Links neighbour) => new(Links.None, Links.Neighbours & ~neighbour, neighbour);

    /// <summary>Any one of the strings that are not empty.</summary>
    public Links Choose(Random random)
    {
        ReadOnlySpan<Links> strings = [Inner, Middle, Outer];
        return strings[random.Next(strings.Length - strings.Count(Links.None))];
    }
}
