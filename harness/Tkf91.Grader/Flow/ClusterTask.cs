using Tkf91.Grader.Cluster;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Flow;

/// <summary>
/// One task of a <see cref="ClusterWork"/>, on its node. It writes only to the store, and skips what is there, so it
/// may be killed at any point and run any number of times.
/// </summary>
internal sealed class ClusterTask(JobFolder job, int task)
{
    // For the grader and a compiler, beside what the course allows a submission.
    private const int SpareMegabytes = 1024;

    private static readonly TimeSpan TimeToBeKilled = TimeSpan.FromMilliseconds(500);

    /// <summary>How many submissions the job's memory has room for, up to one for each core.</summary>
    /// <exception cref="HarnessException">Not one, so that the node's limit would be charged to a student.</exception>
    public static int CoresFor(Course course)
    {
        // Under a limit, .NET reports the three quarters of it that it would use itself.
        var available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20;
        var needed = course.Sandbox.Quota.MemoryMegabytes + SpareMegabytes;
        if (available < needed)
        {
            var enough = 4 * needed / 3 + 1;
            throw new HarnessException($"the job has too little memory; ask for more with --sbatch=--mem={enough}M.");
        }

        return (int)Math.Min(Environment.ProcessorCount, available / needed);
    }

    /// <summary>
    /// Slurm ends a job by signalling all its processes, and a submission that dies first looks like one that crashed.
    /// So a result counts only if the grader is still alive a moment later.
    /// </summary>
    /// <exception cref="OperationCanceledException">The job has been called off.</exception>
    public void BeforeStoring()
    {
        Thread.Sleep(TimeToBeKilled);
        if (!job.IsWanted)
            throw new OperationCanceledException("the job has been called off.");
    }

    public void Run(Pipeline pipeline, IReadOnlyList<Submission> submissions)
    {
        var share = job.ShareOf<ClusterItem>(task);
        var numberOf = share
            .Where(one => one.Item.Submission is not null)
            .ToDictionary(one => one.Item.Submission!, one => one.Number);
        void Mark(Report report)
        {
            var isOurFault = report.Status == Status.HarnessError;
            job.Mark(numberOf[report.Submission], isOurFault ? report.Findings[0].Message.Split(": ", 2)[^1] : null);
        }

        pipeline.Grade([.. submissions.Where(submission => numberOf.ContainsKey(submission.Name))], Mark);
        foreach (var (number, item) in share.Where(one => one.Item.Pairing is not null))
            job.Mark(number, pipeline.Race([item.Pairing!], submissions)[0]);
    }
}
