using Tkf91.Assignments.Classics;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Blast;

/// <summary>
/// Searches differ in which hits they pass over, and in how they end an extension. So a segment is allowed if some
/// reading of the method can give it, and required if every reading must.
/// </summary>
internal sealed class SegmentJudge(SearchCase search)
{
    private static readonly Verdict Invalid = new(
        "invalid-segment",
        "A segment is out of range, or scores too little",
        25
    );
    private static readonly Verdict Unfounded = new("unfounded-segment", "A segment is not the extension of a hit", 45);
    private static readonly Verdict Missing = new("missing-segment", "A hit's segment is missing or cut short", 50);

    private readonly ILookup<Diagonal, Extension> extensions = search.Hits.ToLookup(
        hit => hit.Diagonal,
        hit => Extension.Of(hit, search)
    );

    /// <summary>Null if there is none.</summary>
    public Judgement? FlawIn(Values answer)
    {
        Segment[] segments = [.. answer.Tuples(DatabaseSearch.Segments, 5).Select(Segment.Of).Distinct()];
        var reported = segments.ToLookup(segment => segment.Diagonal);
        return segments
            .Select(FlawIn)
            .Concat(extensions.Select(diagonal => Omission([.. diagonal], reported[diagonal.Key])))
            .FirstOrDefault(flaw => flaw is not null);
    }

    /// <summary>The stretches that the hits' segments cover, joined where they overlap.</summary>
    private static List<Columns> Covered(IEnumerable<Extension> hits)
    {
        var covered = new List<Columns>();
        foreach (var next in hits.Select(hit => hit.Widest).OrderBy(columns => columns.Start))
        {
            if (covered.Count > 0 && covered[^1].Overlaps(next))
                covered[^1] = covered[^1].With(next);
            else
                covered.Add(next);
        }

        return covered;
    }

    private Judgement? FlawIn(Segment segment)
    {
        if (segment.Record < 0 || segment.Record >= search.Records.Length)
            return new(Invalid, $"{segment} names no record; there are {search.Records.Length}, counted from 0.");
        if (!segment.LiesWithin(search.Query, search.Records[segment.Record]))
            return new(Invalid, $"{segment} is empty, or reaches outside the query or its record.");

        var score = search.Score(segment.Diagonal, segment.Columns);
        if (score != segment.Score)
            return new(ClassicVerdicts.Inconsistent, $"The letters of {segment} score {score}.");
        if (score < search.Settings.MinScore)
            return new(Invalid, $"{segment} scores less than minScore, which is {search.Settings.MinScore}.");

        var hits = extensions[segment.Diagonal];
        if (hits.FirstOrDefault(hit => hit.Widest.Overlaps(segment.Columns)) is not { } seed)
            return new(Unfounded, $"No word in {segment} is a hit, and no hit extends into it.");

        var reach = Covered(hits).First(columns => columns.Holds(seed.Word));
        return reach.Holds(segment.Columns)
            ? null
            : new(
                Unfounded,
                $"{segment} goes too far: its hit extends over query[{reach.Start}..{reach.End}) at most. Stop at "
                    + "the drop-off, and go back to where the score was best."
            );
    }

    private Judgement? Omission(Extension[] hits, IEnumerable<Segment> reported)
    {
        var covered = Covered(hits);
        foreach (var hit in hits.Where(hit => hit.Sure >= search.Settings.MinScore))
        {
            // Either this hit is extended, or one whose extension has seen it. Only the worst of those is sure.
            Extension[] rivals = [.. hits.Where(other => other.Seen.Overlaps(hit.Word))];
            var sure = rivals.Min(rival => rival.Sure);
            var around = covered.FindAll(columns => rivals.Any(rival => columns.Holds(rival.Word)));
            var there = reported.Where(segment => around.Exists(segment.Columns.Overlaps));
            var best = there.Select(segment => (int?)segment.Score).Max();
            if (sure < search.Settings.MinScore || best >= sure)
                continue;

            var (record, inQuery, inRecord) = hit.Hit;
            var found = best is null ? "no segment there" : $"only a score of {best} there";
            return new(
                Missing,
                $"The word at {inRecord} in record {record} hits the query at {inQuery}, and extends to a score of "
                    + $"{hit.Sure}. The answer has {found}."
            );
        }

        return null;
    }

    private sealed record Segment(int Record, int InQuery, int InRecord, int Length, int Score)
    {
        public Diagonal Diagonal => new(Record, InRecord - InQuery);

        public Columns Columns => new(InQuery, InQuery + Length);

        public static Segment Of(int[] row) => new(row[0], row[1], row[2], row[3], row[4]);

        public bool LiesWithin(string query, string record) =>
            Math.Min(InQuery, InRecord) >= 0
            && Length > 0
            && Length <= Math.Min(query.Length - InQuery, record.Length - InRecord);

        public override string ToString() => $"[{Record}, {InQuery}, {InRecord}, {Length}, {Score}]";
    }
}
