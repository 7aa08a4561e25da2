using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>A real Slurm of one node, which listens on the loopback alone and shares nothing with any other.</summary>
internal sealed class LocalSlurm : IDisposable
{
    private static readonly string[] Daemons = ["/usr/sbin/munged", "/usr/sbin/slurmctld", "/usr/sbin/slurmd"];

    private readonly ScratchFolder folder = new();
    private readonly List<Process> daemons = [];

    public LocalSlurm()
    {
        Skip.IfNot(Daemons.All(File.Exists), "needs Slurm: slurmctld, slurmd, slurm-client and munge");
        Needs.Sandbox();

        Setting = ("SLURM_CONF", folder.Write("slurm.conf", Encoding.UTF8.GetBytes(Configuration())));
        try
        {
            StartMunge();
            Start(Daemons[1], "-D");
            Start(Daemons[2], "-D", "-N", "localhost");
            WaitFor("an idle node", () => Run("sinfo", "--noheader", "--format=%T").Output.Trim() == "idle");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>What makes a command use this Slurm.</summary>
    public (string, string) Setting { get; }

    /// <summary>Each running or waiting task, as <c>job_task</c>.</summary>
    public string[] Tasks =>
        Run("squeue", "--noheader", "--array", "--format=%i")
            .Expect(0)
            .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static void WaitFor(string what, Func<bool> isThere)
    {
        var clock = Stopwatch.StartNew();
        while (!isThere())
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(2), $"There is still not {what}.");
            Thread.Sleep(200);
        }
    }

    public Tool Run(params string[] command) => Tool.Execute(command, folder.Path, Setting);

    public void Dispose()
    {
        // A task's own daemon outlives slurmd, so the tasks go first.
        if (daemons.Count == Daemons.Length && daemons.TrueForAll(daemon => !daemon.HasExited))
        {
            Run("scancel", "--partition=main");
            SpinWait.SpinUntil(() => Run("squeue", "--noheader").Output == "", TimeSpan.FromSeconds(30));
        }

        foreach (var daemon in daemons)
        {
            daemon.Kill(entireProcessTree: true);
            daemon.Dispose();
        }

        folder.Dispose();
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private string Configuration() =>
        $"""
            ClusterName=test
            SlurmctldHost=localhost(127.0.0.1)
            SlurmctldPort={FreePort()}
            SlurmdPort={FreePort()}
            CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
            AuthType=auth/munge
            AuthInfo=socket={folder.Combine("munge.socket")}
            SlurmUser={Environment.UserName}
            SlurmdUser={Environment.UserName}
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            MpiDefault=none
            SelectType=select/cons_tres
            SchedulerParameters=batch_sched_delay=0,sched_interval=1
            StateSaveLocation={folder.Combine("state")}
            SlurmdSpoolDir={folder.Combine("spool")}
            SlurmctldPidFile={folder.Combine("slurmctld.pid")}
            SlurmdPidFile={folder.Combine("slurmd.pid")}
            SlurmdParameters=config_overrides
            NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
            PartitionName=main Nodes=ALL Default=YES State=UP

            """;

    private void StartMunge()
    {
        var key = folder.Write("munge.key", RandomNumberGenerator.GetBytes(64));
        string[] files = ["socket", "pid-file", "seed-file", "log-file"];
        var places = files.Select(name => $"--{name}={folder.Combine($"munge.{name}")}");
        Start(Daemons[0], ["--foreground", "--force", $"--key-file={key}", .. places]);
        WaitFor("a socket of munge", () => Path.Exists(folder.Combine("munge.socket")));
    }

    private void Start(string program, params string[] arguments)
    {
        var daemon = Tool.StartCommand([program, .. arguments], [Setting], folder.Path);
        daemon.BeginOutputReadLine();
        daemon.BeginErrorReadLine();
        daemons.Add(daemon);
    }
}
