using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Records;
using Tkf91.Workbench.Fitting;

namespace Tkf91.Cli.Commands;

/// <summary>Says what is to be fitted. What is fitted need not be given, so its default must not get in the way.</summary>
internal sealed class FitOption : Option<Fitted>
{
    public FitOption()
        : base("--fit")
    {
        Description =
            "Find the most likely values of these, with standard errors. On a tree, t is every branch length.";
        HelpName = "lambda,mu,t";
        CustomParser = Parse;
    }

    /// <summary>For a branch whose length is missing or negative; null if the lengths are needed.</summary>
    public static double? AssumedLength(Fitted fitted) => fitted.HasFlag(Fitted.Times) ? 0.1 : null;

    /// <summary>With a fitted λ below μ, or a fitted μ above λ.</summary>
    public static TypedParameters Loosened(TypedParameters given, Fitted fitted)
    {
        if (fitted.HasFlag(Fitted.Lambda) && Scaled(given.Mu, 0.5) is { } lambda)
            return given with { Lambda = lambda };

        return fitted.HasFlag(Fitted.Mu) && Scaled(given.Lambda, 2) is { } mu ? given with { Mu = mu } : given;
    }

    // Null for a bad number, which the model then refuses by its name.
    private static string? Scaled(string number, double factor) =>
        double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value > 0
            ? Values.Spelled(factor * value)
            : null;

    private static Fitted Parse(ArgumentResult result)
    {
        var fitted = Fitted.Nothing;
        foreach (var word in result.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries))
        {
            var one = word.ToLowerInvariant() switch
            {
                "lambda" or "λ" => Fitted.Lambda,
                "mu" or "μ" => Fitted.Mu,
                "t" or "tau" or "branches" => Fitted.Times,
                _ => Fitted.Nothing,
            };
            if (one == Fitted.Nothing)
                result.AddError($"--fit cannot take '{word}'; give some of lambda, mu and t, as in --fit lambda,mu,t.");

            fitted |= one;
        }

        return fitted;
    }
}
