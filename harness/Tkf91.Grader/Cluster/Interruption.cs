using System.Runtime.InteropServices;

namespace Tkf91.Grader.Cluster;

/// <summary>Holds back Ctrl-C and a polite kill for as long as it lives, so that there is time to cancel jobs.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly PosixSignalRegistration[] registrations;
    private volatile bool hasCome;

    public Interruption() =>
        registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Note),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Note),
        ];

    public bool HasCome => hasCome;

    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Note(PosixSignalContext signal)
    {
        // A second one ends the program, in case Slurm does not answer.
        signal.Cancel = !hasCome;
        hasCome = true;
    }
}
