using Tkf91.Grader.Build;

namespace Tkf91.Grader.Quality;

internal static class ProgramReading
{
    public static Reading Of(ProgramSubmission program, string entry, int bits) => new($"{program.Kind} {entry} {bits}", []);
}
