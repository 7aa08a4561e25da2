namespace Tkf91.Grader.Common;

/// <summary>The files that the grader carries inside itself, where no submission can find them.</summary>
internal static class Resources
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(
            typeof(Resources).Assembly.GetManifestResourceStream(name)
                ?? throw new HarnessException($"this build of the grader lacks {name}.")
        );
        return reader.ReadToEnd();
    }
}
