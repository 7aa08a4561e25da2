using System.Runtime.Versioning;
using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>File modes work inside the scratch folder, and not on the test's own files outside it.</summary>
[SupportedOSPlatform("linux")]
public sealed class FileModeTests : IDisposable
{
    private readonly ScratchFolder inside = new();

    public void Dispose() => inside.Dispose();

    [SkippableTheory]
    [InlineData(int.MaxValue)]
    [InlineData(1)]
    public void Every_way_to_change_a_mode_works_inside_and_none_outside(int landlockVersion)
    {
        Needs.Sandbox();
        Needs.Tools("cc");
        using var source = Sources.Solution("change-modes.c").Save();

        // Its name starts with that of the scratch folder.
        var outside = $"{inside.Path}-neighbour";
        File.WriteAllText(outside, "");
        var before = (File.GetUnixFileMode(outside), File.GetUnixFileMode(ScratchFolder.Root));

        var script = $"cc -w -pthread {source.Combine("change-modes.c")} -o change && ./change {outside}";
        var output = Run(script, landlockVersion, source.Path, outside);

        Assert.Equal("012345678", output);
        Assert.Equal(before, (File.GetUnixFileMode(outside), File.GetUnixFileMode(ScratchFolder.Root)));
    }

    [SkippableFact]
    public void The_everyday_tools_of_a_build_keep_and_set_modes_and_times()
    {
        Needs.Sandbox();
        const string Script = """
            set -e
            echo 'echo ran' > a && chmod +x a && ./a
            chmod 750 a && touch -d 2001-02-03 a
            cp -p a copied && install -m 705 a installed && sed -i s/ran/edited/ a
            tar cf packed copied && mkdir unpacked && tar xpf packed -C unpacked
            stat -c %a a copied installed unpacked/copied
            date -r copied +%F
            chmod 0 unpacked && stat -c %a unpacked
            chmod +x absent 2>/dev/null || echo refused
            """;

        Assert.Equal("ran\n750\n750\n705\n750\n2001-02-03\n500\nrefused\n", Run(Script, int.MaxValue));
    }

    private string Run(string script, int landlockVersion, params string[] readable)
    {
        var usual = Graded.DefaultCourse.Sandbox;
        var sandbox = usual with { LandlockVersion = Math.Min(landlockVersion, usual.LandlockVersion) };
        var launch = new Launch(["/bin/sh", "-c", script], inside.Path) { Readable = readable };
        var (ending, output, errors) = ChildProcess.Run(launch, sandbox, TimeSpan.FromSeconds(30));
        Assert.True(ending == new Ending(Stop.Exited, 0), $"{ending}\n{output}\n{errors}");
        return output;
    }
}
