namespace Tkf91.Grader.Tests;

/// <summary>Each known mistake is named, and alone; and whatever is right passes.</summary>
public class DistanceAndPamTests
{
    private const string JukesCantor = "-0.75 * Math.Log(1 - 4 * (p + q) / 3)";

    private static readonly ClassicCourse Distances = new("distances");
    private static readonly ClassicCourse Pam = new("pam");

    [Theory]
    [InlineData("slide-rate", JukesCantor, $"{JukesCantor} * 2 / 9")]
    [InlineData("slide-rate", JukesCantor, $"{JukesCantor} * 4.5")]
    [InlineData("slide-identity", "if (4 * (transitions + transversions) < 3 * sites)", "", JukesCantor, "1 - p - q")]
    [InlineData(
        "slide-identity",
        "if (4 * (transitions + transversions) < 3 * sites)",
        "",
        JukesCantor,
        "-0.75 * Math.Log(1 - 4 * (1 - p - q) / 3)"
    )]
    [InlineData("swapped-kinds", "IsPurine(a[i]) == IsPurine(b[i])", "IsPurine(a[i]) != IsPurine(b[i])")]
    [InlineData("gaps-counted", "        double p =", "sites = a.Length; double p =")]
    [InlineData("no-limit-check", "< 3 * sites", "<= 3 * sites", "transversions < sites", "transversions <= sites")]
    [InlineData("wrong-answer", "-0.5 * Math.Log", "-0.49 * Math.Log")]
    [InlineData("wrong-answer", "letter == 'G'", "letter == 'C'")]
    public void A_mistake_in_the_distances_is_named(string code, params string[] edits) =>
        Assert.Equal([code], Distances.Findings(Distances.Example("counts-sites").Edit(edits)));

    [Theory]
    [InlineData("""{"jukesCantor": 1.20708, "kimura": null}""", "")]
    [InlineData("""{"jukesCantor": "1.207078", "kimura": "NaN"}""", "")]
    [InlineData("""{"jukesCantor": 1.2071, "kimura": null}""", "jukesCantor is 1.207078, not 1.2071")]
    [InlineData("""{"jukesCantor": 1.20708, "kimura": "Infinity"}""", "kimura is null, not Infinity")]
    [InlineData("""{"jukesCantor": null, "kimura": 0}""", "jukesCantor is 1.207078, not null")]
    public void Six_digits_are_enough_and_a_missing_distance_is_null(string answer, string reason) =>
        Assert.Equal(reason, Distances.Judge("""{"a": "TA-GGC", "b": "AATCGG"}""", answer).Reason.Split(" (")[0]);

    [Theory]
    [InlineData("wrong-logarithm", "Math.Log10", "Math.Log")]
    [InlineData("one-step-too-many", "left = distance;", "left = distance + 1;")]
    [InlineData("wrong-frequency", "chance / frequencies[i % k]", "chance / frequencies[i / k]")]
    [InlineData("wrong-answer", "100 * total", "50 * total")]
    [InlineData("wrong-answer", "i / k == i % k ? 0 : counts[i]", "counts[i]")]
    [InlineData("malformed-answer", "return power.Select", "return k > 0 ? null! : power.Select")]
    public void A_mistake_in_the_matrix_is_named(string code, params string[] edits) =>
        Assert.Equal([code], Pam.Findings(Pam.Example("repeated-squaring").Edit(edits)));
}
