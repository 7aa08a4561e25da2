using Tkf91.Reference;
using Tkf91.Workbench.Fitting;

namespace Tkf91.Workbench.Analysis;

/// <summary>What is to be worked out for a family of sequences.</summary>
internal sealed record TreeQuestion
{
    public TreeOptions Options { get; init; }

    public bool IsBanded { get; init; }

    public Fitted Fitted { get; init; }

    public bool WantsLikelihood { get; init; }

    public bool WantsAlignment { get; init; }

    /// <summary>The best alignment, with the probability of each of its columns.</summary>
    public bool WantsPosterior { get; init; }
}

/// <summary>The answers to a <see cref="TreeQuestion"/>. What was not asked for is null.</summary>
/// <param name="Model">The fitted model, or else the given one.</param>
internal sealed record TreeFindings(TreeModel Model, Band? Band, Fit? Fit)
{
    public double? LogLikelihood { get; private init; }

    public TreeAlignment? Alignment { get; private init; }

    public double[]? Probabilities { get; private init; }

    /// <summary>With the posterior of two sequences.</summary>
    public HomologyMap? Homologies { get; private init; }

    /// <param name="meter">Gives what shows the progress of an activity.</param>
    public static TreeFindings Of(
        TreeModel model,
        IReadOnlyDictionary<string, string> sequences,
        TreeQuestion question,
        Func<string, IProgress<double>?> meter
    )
    {
        var options = question.Options;
        TreeOptions For(string activity) => options with { Progress = meter(activity) };

        // The posterior comes last and needs the most, so all work before its refusal would be lost.
        if (question.WantsPosterior && !question.IsBanded)
            model.CheckRoomForPosterior(sequences);

        var fit =
            question.Fitted == Fitted.Nothing
                ? null
                : new Fitter(model, sequences, question.Fitted, For("fitting")).Run(question.IsBanded);
        model = fit?.Model ?? model;
        var band = fit?.Band ?? (question.IsBanded ? model.FindBand(sequences, For("widening the band")) : null);
        options = options with { Band = band };

        var findings = new TreeFindings(model, band, fit);
        if (question.WantsLikelihood)
        {
            var sum = band?.LogLikelihood ?? model.LogLikelihood(sequences, For("summing"));
            findings = findings with { LogLikelihood = sum };
        }

        if (question.WantsAlignment || question.WantsPosterior)
            findings = findings with { Alignment = model.Align(sequences, For("aligning")) };
        return question.WantsPosterior ? findings.WithPosterior(For("weighing the columns")) : findings;
    }

    private TreeFindings WithPosterior(TreeOptions options)
    {
        var rows = Alignment!.Rows;
        var map = rows.Count == 2 ? new HomologyMap([.. rows.Values]) : null;
        var probabilities = Model.ColumnProbabilities(rows, options, map is null ? null : map.Add);
        return this with { Probabilities = probabilities, Homologies = map };
    }
}
