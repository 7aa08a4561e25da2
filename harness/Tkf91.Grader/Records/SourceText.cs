namespace Tkf91.Grader.Records;

/// <param name="Path">Relative to its submission, with forward slashes.</param>
internal sealed record SourceText(string Path, string Text);
