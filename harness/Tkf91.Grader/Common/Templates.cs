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
        options.Filters.AddFilter("number", (input, arguments, _) =>
            new StringValue(
                input.IsNil()
                    ? ""
                    : input.ToNumberValue().ToString(arguments.At(0).ToStringValue(), CultureInfo.InvariantCulture)
            )
        );

        options.Filters.AddFilter("percent_of", (input, arguments, _) =>
            NumberValue.Create(Math.Round(100 * input.ToNumberValue() / arguments.At(0).ToNumberValue()))
        );
        options.Filters.AddFilter("resource", (input, _, _) =>
            new StringValue(Resources.Text($"templates/{input.ToStringValue()}"), encode: false)
        );
        options.Filters.AddFilter("link_to_report", (input, _, _) =>
            new StringValue($"{Uri.EscapeDataString(ReportPaths.FolderName(input.ToStringValue()))}/{ReportPaths.Page}")
        );

        // Nothing is escaped in a Markdown code block, so its fence must be longer than any in the text.
        options.Filters.AddFilter("code_block", (input, _, _) =>
        {
            var text = input.ToStringValue();
            var fence = new string('`', Backticks().Matches(text).Select(run => run.Length + 1).Append(3).Max());
            return new StringValue($"{fence}text\n{text}\n{fence}", encode: false);
        });
        return options;
    }

    private static FluidValue ToLiquid(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => new DictionaryValue(
                new FluidValueDictionaryFluidIndexable(
                    value
                        .EnumerateObject()
                        .ToDictionary(property => property.Name, property => ToLiquid(property.Value))
                )
            ),
            JsonValueKind.Array => new ArrayValue([.. value.EnumerateArray().Select(ToLiquid)]),
            JsonValueKind.String => new StringValue(SafeText.Visible(value.GetString()!)),
            JsonValueKind.Number => value.TryGetDecimal(out var number)
                ? NumberValue.Create(number)
                : new StringValue(value.GetRawText()),
            JsonValueKind.True or JsonValueKind.False => BooleanValue.Create(value.GetBoolean()),
            _ => NilValue.Instance,
        };

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
