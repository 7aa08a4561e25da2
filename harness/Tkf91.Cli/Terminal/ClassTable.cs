using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Spectre.Console;
using Tkf91.Grader.Common;
using Tkf91.Grader.Reports;
using Look = Spectre.Console.Style;
using Status = Tkf91.Grader.Records.Status;

namespace Tkf91.Cli.Terminal;

/// <summary>
/// The class's table, fitted to a terminal. Names and findings wrap, and a column for which there is no room is told
/// in words, below the findings.
/// </summary>
internal sealed partial class ClassTable
{
    private const int Gap = 2;
    private const int NarrowestNames = 12;
    private const int NarrowestFindings = 16;

    private static readonly Topic[] FirstToGiveWay = [Topic.Entry, Topic.Speed, Topic.Status, Topic.Points];

    private readonly IReadOnlyList<SummaryRow> rows;
    private readonly int width;
    private readonly List<ClassColumn> columns;
    private readonly HashSet<Topic> inWords = [];

    private ClassTable(ClassSummary summary, int width)
    {
        rows = summary.Rows;
        this.width = width;
        columns = ClassColumn.AllOf(summary).FindAll(column => column.Topic != Topic.Findings && HasContent(column));
        foreach (var topic in FirstToGiveWay)
        {
            if (RoomForFindings < NarrowestFindings)
                inWords.Add(topic);
        }
    }

    private IEnumerable<ClassColumn> Shown => columns.Where(column => !inWords.Contains(column.Topic));

    private int RoomForFindings => width - Shown.Sum(column => WidthOf(column) + Gap);

    /// <remarks>Inlined, it would load Spectre.Console into commands that draw nothing.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string Draw(ClassSummary summary, int width, bool inColour) =>
        new Drawing(width, inColour).Draw(new ClassTable(summary, width).ToTable());

    // Any word may come to start a line, where a CI service that gives us a terminal would take "::" for a command.
    private static string Safe(string text) =>
        ColonBeforeColon().Replace(SafeText.ForLog(SafeText.OneLine(text)), ": ");

    private static Text Heading(string text) => new(text, new Look(decoration: Decoration.Bold));

    private static TableColumn Column(string heading, int cells, Justify alignment) =>
        new(Heading(heading))
        {
            Width = cells,
            Alignment = alignment,
            Padding = new(left: 0, top: 0, right: Gap, bottom: 0),
        };

    private static Color ColourOf(Status status) =>
        status switch
        {
            Status.Passed => Color.Green,
            Status.HarnessError => Color.Olive,
            _ => Color.Maroon,
        };

    // A Text is shown as it is. A bare string would be read as markup.
    private static Text Cell(ClassColumn column, SummaryRow row)
    {
        var colour = column.Topic is Topic.Status or Topic.Points ? ColourOf(row.Status) : Color.Default;
        return new(Safe(column.Cell(row)), colour);
    }

    [GeneratedRegex(":(?=:)")]
    private static partial Regex ColonBeforeColon();

    private bool HasContent(ClassColumn column) => rows.Any(row => column.Cell(row) != "");

    private int WidthOf(ClassColumn column)
    {
        var texts = rows.Select(row => Safe(column.Cell(row))).Append(column.Heading);
        var widest = texts.Max(text => text.GetCellWidth());
        var roomForNames = Math.Max(width / 4, NarrowestNames);
        return column.Topic == Topic.Name ? Math.Min(widest, roomForNames) : widest;
    }

    private Table ToTable()
    {
        var table = new Table { Border = TableBorder.None };
        foreach (var column in Shown)
        {
            var alignment = column.IsNumber ? Justify.Right : Justify.Left;
            table.AddColumn(Column(column.Heading, WidthOf(column), alignment));
        }

        table.AddColumn(new TableColumn(Heading("findings")) { Width = RoomForFindings, Padding = new(0) });
        foreach (var row in rows)
            table.AddRow([.. Shown.Select(column => Cell(column, row)), FindingsCell(row)]);

        return table;
    }

    private Rows FindingsCell(SummaryRow row)
    {
        var facts = columns
            .Where(column => inWords.Contains(column.Topic) && column.Cell(row) != "")
            .Select(column => $"{column.Heading} {column.Cell(row)}");
        var findings = new Text(Safe(row.Findings));
        var faintFacts = new Text(Safe(string.Join(", ", facts)), new Look(decoration: Decoration.Dim));
        Text[] paragraphs = [findings, faintFacts];
        return new(paragraphs.Where(text => text.Length > 0));
    }
}
