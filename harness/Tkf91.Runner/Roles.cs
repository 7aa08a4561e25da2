namespace Tkf91.Runner;

/// <summary>The runner's first argument.</summary>
internal static class Roles
{
    public const string Managed = "managed";
    public const string OwnType = "own-type";
    public const string Native = "native";
    public const string Command = "command";
    public const string LineLoop = "line-loop";
    public const string LinePerProcess = "line-per-process";
    public const string BatchPerProcess = "batch-per-process";
    public const string Compile = "compile";
    public const string StandBy = "stand-by";
    public const string Confine = "confine";
    public const string Probe = "probe";
    public const string Watch = "watch";
}
