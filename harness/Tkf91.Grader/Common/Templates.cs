using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Fluid;
using Fluid.Values;

namespace Tkf91.Grader.Common;

/// <summary>
/// Renders the Liquid files of the Templates folders. A template sees its model as JSON would spell it,
/// and every value is escaped for the kind of file unless the template says otherwise.
/// </summary>
internal static partial class Templates
{
    private static readonly FluidParser Parser = new();
    private static readonly ConcurrentDictionary<string, IFluidTemplate> Parsed = new();
    private static readonly TemplateOptions Options = CreateOptions();
    private static readonly HtmlEncoder Html = HtmlEncoder.Create(System.Text.Unicode.UnicodeRanges.All);

    public static string Render(string name, object model) =>
        Render(name, Resources.Text($"templates/{name}.liquid"), model);

    /// <summary>
    /// Renders a template from the Templates folder beside a type of another project. Null if there is no such one.
    /// </summary>
    public static string? RenderOwn(Type owner, string name, object model)
    {
        var project = owner.Assembly.GetName().Name!;
        var folder = owner.Namespace?.Replace($"{project}.", "").Replace('.', '/');
        var source = Resources.Find(owner.Assembly, $"{folder}/Templates/{name}.liquid");
        return source is null ? null : Render(name, source, model);
    }

    private static string Render(string name, string source, object model)
    {
        var context = new TemplateContext(Options);
        foreach (var property in JsonSerializer.SerializeToElement(model, JsonStyle.Indented).EnumerateObject())
            context.SetValue(property.Name, ToLiquid(property.Value));

        var template = Parsed.GetOrAdd(source, text => Parser.Parse(text));
        TextEncoder encoder = name.EndsWith(".md", StringComparison.Ordinal) ? MarkdownEncoder.Instance : Html;
        return template.Render(context, encoder);
    }

    private static TemplateOptions CreateOptions()
    {
        var options = new TemplateOptions { CultureInfo = CultureInfo.InvariantCulture };
        options.Filters.AddFilter("number", (value, arguments, _) => Number(value, format: arguments.At(0)));
        options.Filters.AddFilter("percent_of", (part, arguments, _) => PercentOf(part, whole: arguments.At(0)));
        options.Filters.AddFilter("resource", (name, _, _) => Resource(name.ToStringValue()));
        options.Filters.AddFilter("link_to_report", (submission, _, _) => LinkToReport(submission.ToStringValue()));
        options.Filters.AddFilter("code_block", (text, _, _) => CodeBlock(text.ToStringValue()));
        return options;
    }

    private static StringValue Number(FluidValue value, FluidValue format) =>
        new(value.IsNil() ? "" : value.ToNumberValue().ToString(format.ToStringValue(), CultureInfo.InvariantCulture));

    private static NumberValue PercentOf(FluidValue part, FluidValue whole) =>
        NumberValue.Create(Math.Round(100 * part.ToNumberValue() / whole.ToNumberValue()));

    private static StringValue Resource(string name) => new(Resources.Text($"templates/{name}"), encode: false);

    private static StringValue LinkToReport(string submission) =>
        new($"{Uri.EscapeDataString(ReportPaths.FolderName(submission))}/{ReportPaths.Page}");

    // Nothing is escaped in a Markdown code block, so its fence must be longer than any in the text.
    private static StringValue CodeBlock(string text)
    {
        var length = Backticks().Matches(text).Select(run => run.Length + 1).Append(3).Max();
        var fence = new string('`', length);
        return new($"{fence}text\n{text}\n{fence}", encode: false);
    }

    private static DictionaryValue ObjectToLiquid(JsonElement value)
    {
        var members = value.EnumerateObject().ToDictionary(member => member.Name, member => ToLiquid(member.Value));
        return new(new FluidValueDictionaryFluidIndexable(members));
    }

    private static FluidValue ToLiquid(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => ObjectToLiquid(value),
            JsonValueKind.Array => new ArrayValue([.. value.EnumerateArray().Select(ToLiquid)]),
            JsonValueKind.String => new StringValue(SafeText.Visible(value.GetString()!)),
            JsonValueKind.Number when value.TryGetDecimal(out var number) => NumberValue.Create(number),

            // Liquid's numbers are decimals, so one beyond their range can only be shown.
            JsonValueKind.Number => new StringValue(value.GetRawText()),
            JsonValueKind.True or JsonValueKind.False => BooleanValue.Create(value.GetBoolean()),
            _ => NilValue.Instance,
        };

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
