using System.Globalization;

namespace Tkf91.Grader.Timing;

/// <summary>What on this machine can make timings unsteady, as far as Linux tells.</summary>
internal static class NoiseSources
{
    public static IEnumerable<string> Find()
    {
        const string Cpu = "/sys/devices/system/cpu";
        if (!OperatingSystem.IsLinux())
            yield return "waiting submissions are not paused on this system, so their threads can disturb another's turn";
        if (Read("/proc/cpuinfo")?.Contains(" hypervisor") == true)
            yield return "this is a virtual machine, whose neighbours share its caches and memory";
        if (Read($"{Cpu}/smt/active") == "1")
            yield return "each core runs two threads; switch SMT off, or keep the machine idle";
        if (Read($"{Cpu}/cpu0/cpufreq/scaling_governor") is { } governor and not "performance")
            yield return $"the clock follows the '{governor}' governor; set it to 'performance'";
        if (Read($"{Cpu}/intel_pstate/no_turbo") == "0" || Read($"{Cpu}/cpufreq/boost") == "1")
            yield return "turbo boost makes the clock depend on temperature";
        if (Read("/sys/fs/cgroup/cpu.max") is { } quota && !quota.StartsWith("max", StringComparison.Ordinal))
            yield return "a CPU quota can stall a run at any moment";
        if (Read("/proc/loadavg")?.Split(' ')[0] is { } load && double.Parse(load, CultureInfo.InvariantCulture) > 0.5)
            yield return $"other programs are running (load {load})";
        if (Environment.ProcessorCount == 1)
            yield return "there is one core, which the grader must share with what it times";
    }

    private static string? Read(string path)
    {
        try
        {
            return File.ReadAllText(path).Trim();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
