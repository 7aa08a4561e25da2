using System.Text;

namespace Tkf91.Runner;

/// <summary>Spells one name of a contract as each language would.</summary>
internal static class NameStyle
{
    public static string Pascal(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    public static string Snake(string name)
    {
        var snake = new StringBuilder();
        foreach (var letter in name)
        {
            if (char.IsUpper(letter) && snake.Length > 0)
                snake.Append('_');

            snake.Append(char.ToLowerInvariant(letter));
        }

        return snake.ToString();
    }

    /// <summary>Whether two names are the same but for letter case and underscores.</summary>
    public static bool AreAlike(string first, string second) =>
        first.Replace("_", "").Equals(second.Replace("_", ""), StringComparison.OrdinalIgnoreCase);
}
