using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;

namespace Tkf91.Grader.Build;

/// <summary>A submission that is ready to run.</summary>
/// <param name="Kind">In words, such as "C# sources".</param>
/// <param name="Findings">What the build noticed that did not stop it.</param>
internal sealed record BuiltSubmission(string Kind, IRunnable Runnable, IReadOnlyList<Finding> Findings);
