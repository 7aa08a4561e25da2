using System.Globalization;
using Tkf91.Runner;
using Tkf91.Runner.Compiling;
using Tkf91.Runner.Containment;
using Tkf91.Runner.Entries;

// The grader starts this program; people do not. Arguments: the role, then what the role needs.
return args switch
{
    [Roles.Managed, var entry, .. var places] => EntryHost.Serve(
        contract => new ManagedEntries(contract).Find(places),
        entry
    ),
    [Roles.OwnType, var type, .. var files] => EntryHost.Serve(
        contract => new ManagedEntries(contract).FindIn(files, type),
        EntryNames.Scalar
    ),
    [Roles.Native, var entry, .. var libraries] => EntryHost.Serve(
        contract => NativeEntries.Find(contract, libraries),
        entry
    ),
    [Roles.Command, var folder] => ServeProgram(folder, Programs.RunCommand),
    [Roles.LinePerProcess, var folder, .. var command] => ServeProgram(folder, Programs.LinePerProcess(command)),
    [Roles.BatchPerProcess, var folder, var mark, .. var command] => ServeBatches(folder, new(command, mark)),
    [Roles.LineLoop, var folder, var mark, .. var command] => ServeProgram(folder, new LineLoop(command, mark).Call),
    [Roles.Compile, var roslynFolder] => CompileHost.Run(roslynFolder),
    [Roles.StandBy, var roslynFolder] => CompileHost.StandBy(roslynFolder),
    [Roles.Confine, .. var policy] => Confinement.EnterAndRun(Policy.Parse(policy)),
    [Roles.Probe, var file, var grader] => Probe.Run(file, int.Parse(grader, CultureInfo.InvariantCulture)),
    [Roles.Watch] => Watchdog.Run(),
    _ => 2,
};

static int ServeBatches(string folder, LineBatch batch) => ServeProgram(folder, batch.Call, batch.Announce);

// A runner is given one program, and knows it as the scalar entry.
static int ServeProgram(string folder, EntryCall call, Action<List<object?[]>>? announce = null)
{
    EntryCall Bind()
    {
        ProgramCopy.ToWorkingFolder(folder);
        return call;
    }

    var found = new FoundEntry(new(EntryNames.Scalar, Callable: true, []), Bind) { Announce = announce };
    return EntryHost.Serve(_ => [found], EntryNames.Scalar);
}
