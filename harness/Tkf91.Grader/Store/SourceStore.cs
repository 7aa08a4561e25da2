using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Store;

/// <summary>The sources that were graded, kept with the reports so that they can be compared.</summary>
internal sealed class SourceStore(string reports)
{
    private const int FormatVersion = 1;

    // No submission's folder starts with a dot.
    private const string StarterName = ".starter";

    /// <summary>Null if none were kept.</summary>
    public IReadOnlyList<SourceText>? Of(string submission) => Read(ReportPaths.FolderName(submission));

    /// <summary>In every language that it comes in.</summary>
    public IReadOnlyList<SourceText> Starter() => Read(StarterName) ?? [];

    public void Save(string submission, IReadOnlyList<SourceText> files) =>
        Write(ReportPaths.FolderName(submission), files);

    public void SaveStarter(IReadOnlyList<SourceText> files) => Write(StarterName, files);

    private string PathOf(string name) => Path.Combine(reports, ".sources", $"{name}.json");

    private void Write(string name, IReadOnlyList<SourceText> files) =>
        StoredJson.Write(PathOf(name), new Stored(FormatVersion, files));

    private IReadOnlyList<SourceText>? Read(string name) =>
        StoredJson.Read<Stored>(PathOf(name)) is { FormatVersion: FormatVersion } stored ? stored.Files : null;

    private sealed record Stored(int FormatVersion, IReadOnlyList<SourceText>? Files);
}
