using System.Text;

namespace Tkf91.Grader.Intake;

/// <summary>
/// Makes the items of one folder or archive safe: plain paths, no links, no litter and no environments.
/// </summary>
/// <param name="source">What the items are in, for a message.</param>
/// <param name="isWork">Whether a path may be that of the work itself.</param>
internal sealed class Listing(string source, Predicate<string> isWork, Omissions omissions)
{
    private const int LongestPath = 1000;
    private const int LongestName = 255;
    private const int LongestChain = 16;

    public List<Item> Clean(IEnumerable<Item> given)
    {
        var items = given.Select(Tidied).OfType<Item>().ToList();
        var environments = new Environments(items);
        var own = new List<Item>();
        foreach (var item in items)
        {
            if (environments.Around(item.Path) is { } folder)
                omissions.Add(folder, "Left out as installed packages");
            else
                own.Add(item);
        }

        return WithoutLinks(own);
    }

    /// <summary>Null if it leads outside.</summary>
    private static string? Destination(Item link)
    {
        if (link.LinkTarget is ['/' or '\\', ..] or [_, ':', ..])
            return null;

        var place = new Stack<string>(link.Parts[..^1]);
        foreach (var part in link.LinkTarget!.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
                place.Push(part);
            else if (place.Count > 0)
                place.Pop();
            else
                return null;
        }

        return string.Join('/', place.Reverse());
    }

    /// <summary>The item that ends a chain of links. Null if the chain breaks, leads outside or is too long.</summary>
    private static Item? Followed(Item link, Dictionary<string, Item> byPath)
    {
        var target = link;
        for (var hops = 0; hops < LongestChain && target?.LinkTarget is not null; hops++)
            target = Destination(target) is { } path ? byPath.GetValueOrDefault(path) : null;

        return target is { LinkTarget: null } ? target : null;
    }

    /// <summary>The item with a plain path, or null if it is left out.</summary>
    private Item? Tidied(Item item)
    {
        var parts = item.Parts;
        if (parts.Length == 0 || parts.Any(Item.IsLitter) || parts.AsSpan(..^1).Contains("obj"))
            return null;

        if (item.Path is ['/', ..] or [_, ':', '/', ..] || parts.Contains("..") || item.Path.Contains('\0'))
        {
            omissions.Add(item.Path, "Left out, since its path points outside the submission");
            if (isWork(item.Path))
            {
                omissions.Suspect(
                    $"{source} has an entry that points outside it: {item.Path}. Pack the folder again from inside."
                );
            }
            return null;
        }

        if (item.Path.Length > LongestPath || parts.Any(part => Encoding.UTF8.GetByteCount(part) > LongestName))
        {
            omissions.Add(item.Path, "Left out, since its name is too long");
            return null;
        }

        var plain = string.Join('/', parts) + (item.IsFolder ? "/" : "");
        return item with { Path = plain };
    }

    // A link to a file is a copy of it, and follows it in the list, so that an archive is read in one pass.
    private List<Item> WithoutLinks(List<Item> items)
    {
        var byPath = items.DistinctBy(item => item.Path).ToDictionary(item => item.Path);
        var copies = new List<(string Target, string Path)>();
        foreach (var link in items.Where(item => item.LinkTarget is not null))
        {
            if (Followed(link, byPath) is { } target)
                copies.Add((target.Path, link.Path));
            else
                LeaveOut(link);
        }

        var copiesByTarget = copies.ToLookup(copy => copy.Target, copy => copy.Path);
        IEnumerable<Item> WithCopies(Item item) =>
            copiesByTarget[item.Path].Select(path => item with { Path = path }).Prepend(item);

        return [.. items.Where(item => item.LinkTarget is null).SelectMany(WithCopies)];
    }

    private void LeaveOut(Item link)
    {
        omissions.Add(link.Path, "Left out as a link that leads to no file in the submission");

        // Without an extension, it may stand for the folder of sources.
        if (!isWork(link.Path) && FileKinds.Extension(link.Path) != "")
            return;

        var where = Destination(link) is null ? "points outside it" : "leads to no file in it";
        omissions.Suspect(
            $"There is nothing to grade. {source} has a link that {where}, and is not followed: {link.Path}. "
                + "Put the file itself there."
        );
    }
}
