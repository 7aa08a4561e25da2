using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Run;

/// <summary>Says in a student's terms why a process gave no answer.</summary>
internal static class Endings
{
    public static Fault ToFault(Ending ending, string printed, TimeSpan limit, Limits limits)
    {
        var (verdict, message) = ending.Stop switch
        {
            Stop.WallTime => (Verdict.Timeout, $"It gave no answer within {limit.TotalSeconds:0.#} s."),
            _ when printed.Contains("Stack overflow.") => (Verdict.Crash, "It overflowed the stack."),
            _ when printed.Contains("Out of memory.") => (Verdict.OutOfMemory, $"It needed more than {limits.MemoryMegabytes} MB."),
            _ => (Verdict.Crash, $"The process {ending.Describe()} instead of answering."),
        };
        return new(verdict, message, EndedProcess: true, printed.Trim().Length > 0 ? SafeText.Excerpt(printed) : null);
    }
}
