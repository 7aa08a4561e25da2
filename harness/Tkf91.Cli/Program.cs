using Tkf91.Cli;

// Nothing else may be touched here, since it would be loaded in its portable form as well.
return PrecompiledContext.OtherSelf() is { } precompiled
    ? (int)precompiled.EntryPoint!.Invoke(null, [args])!
    : CommandLine.Run(args);
