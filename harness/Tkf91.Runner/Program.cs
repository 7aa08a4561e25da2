using Tkf91.Runner;

// The grader starts this program; people do not. Arguments: the role, then what the role needs.
return args switch
{
    [Roles.Managed, var entry, .. var files] => EntryHost.Serve(() => ManagedEntries.Find(files), entry),
    [Roles.OwnType, var type, var file] => EntryHost.Serve(() => ManagedEntries.FindIn(file, type), EntryNames.Scalar),
    _ => 2,
};
