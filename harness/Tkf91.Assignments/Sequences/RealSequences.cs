using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Sequences;

/// <summary>The sequences that the grader carries for its suites.</summary>
internal static class RealSequences
{
    public const string CreditForPrimates =
        "Real sequences: primate mitochondrial DNA from Hayasaka, Gojobori and Horai (1988), "
        + "Mol. Biol. Evol. 5:626-644, as distributed with MrBayes";

    public static List<(string Name, string Letters)> In(string file) =>
        [
            .. SequenceFile
                .Parse(file, Resources.Text(typeof(RealSequences).Assembly, $"sequences/{file}"))
                .Select(record => (record.Name, new LetterReader(Ambiguous.Refuse).Sequence(record))),
        ];
}
