using System.Globalization;
using System.Text;
using CsvHelper;
using Tkf91.Grader.Common;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Export;

/// <summary>ILIAS takes a grade for each person, and the class's table has one row for a whole team.</summary>
internal static class TeamMembers
{
    public static byte[] CsvFile(IEnumerable<Report> reports)
    {
        var rows =
            from report in reports
            from member in report.Origin?.Members ?? []
            select new
            {
                member = SafeText.ForSpreadsheet(member),
                id = IliasNames.IdOf(member),
                team = SafeText.ForSpreadsheet(report.Submission),
                points = report.Points,
                maxPoints = report.MaxPoints,
            };

        using var bytes = new MemoryStream();
        using (var csv = new CsvWriter(new StreamWriter(bytes, Encoding.UTF8), CultureInfo.InvariantCulture))
            csv.WriteRecords(rows);
        return bytes.ToArray();
    }
}
