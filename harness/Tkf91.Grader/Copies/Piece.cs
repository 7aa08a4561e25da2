using System.IO.Hashing;
using System.Text;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Copies;

/// <summary>
/// A function, a field or another member, by a hash of its tokens. Code is compared by its pieces, so that their order
/// and their files do not matter, and so that the starter's can be taken out.
/// </summary>
internal readonly record struct Piece(string Hash, int Tokens)
{
    private static readonly string[] Containers = ["namespace", "class", "struct", "extern"];

    public static IEnumerable<Piece> AllIn(IEnumerable<SourceText> sources) =>
        sources.SelectMany(source => Members(BlindTokens.Of(source))).Select(Of);

    private static Piece Of(List<string> tokens)
    {
        var hash = XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(string.Join(' ', tokens)));
        return new($"{hash:x16}", tokens.Count);
    }

    private static IEnumerable<List<string>> Members(List<string> tokens)
    {
        var member = new List<string>();
        var depth = 0;
        foreach (var token in tokens)
        {
            var belongsToContainer = depth == 0 && (token == "}" || (token == "{" && IsContainer(member)));
            if (belongsToContainer)
            {
                member = [];
                continue;
            }

            member.Add(token);
            if (token is "{" or "}")
                depth += token == "{" ? 1 : -1;
            if (depth > 0 || token is not ("}" or ";"))
                continue;

            if (member is not [";"])
                yield return member;
            member = [];
        }

        if (member.Count > 0)
            yield return member;
    }

    // A function's heading may have such a word too, but only before its closing bracket.
    private static bool IsContainer(List<string> heading) =>
        heading.Skip(heading.LastIndexOf(")") + 1).Any(Containers.Contains);
}
