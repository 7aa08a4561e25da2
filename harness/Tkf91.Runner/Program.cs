using Tkf91.Runner;
using Tkf91.Runner.Compiling;
using Tkf91.Runner.Containment;
using Tkf91.Runner.Entries;

// The grader starts this program; people do not. Arguments: the role, then what the role needs.
return args switch
{
    [Roles.Managed, var entry, .. var places] => EntryHost.Serve(() => ManagedEntries.Find(places), entry),
    [Roles.OwnType, var type, var file] => EntryHost.Serve(() => ManagedEntries.FindIn(file, type), EntryNames.Scalar),
    [Roles.Native, var entry, .. var libraries] => EntryHost.Serve(() => NativeEntries.Find(libraries), entry),
    [Roles.Program, var entry, var folder, var score, var pattern, .. var command] => EntryHost.Serve(
        () => [new ProgramEntry(command, new(score == "probability", pattern)).CopiedFrom(folder)],
        entry
    ),
    [Roles.Compile, var roslynFolder] => CompileHost.Run(roslynFolder),
    [Roles.Confine, .. var policy] => Confinement.EnterAndRun(Policy.Parse(policy)),
    [Roles.Probe, var file, var grader] => Probe.Run(
        file,
        int.Parse(grader, System.Globalization.CultureInfo.InvariantCulture)
    ),
    [Roles.Watch] => Watchdog.Run(),
    _ => 2,
};
