namespace Evenhand.Formats.Reading.Text;

/// <summary>Reads cells that name the items which someone chose.</summary>
internal static class ChoiceText
{
    /// <summary>What may stand between the items in one cell, the surest first.</summary>
    private const string Separators = ";>|\n,";

    public static bool IsNone(string cell) => cell.Length == 0 || (CellText.WordKey(cell) is var key
        && (key is "none" or "n/a" or "na" or "nan" or "null" or "-1" or "no choice"
            || key.Replace(" ", "", StringComparison.Ordinal) is "nopreference" or "nopreferences" or "nopref" or "noprefs"
            || LevelWords.IsNoAnswer(key)));

    /// <summary>A data frame writes the item 4 as "4.0" in a column that has gaps.</summary>
    public static string ItemName(string cell) => cell is [.. var whole, '.', '0'] && NumberText.TryWhole(whole, out _) ? whole : cell;

    /// <summary>What most of the cells have between their names; null if none lists several.</summary>
    public static char? SeparatorOf(List<string> cells)
    {
        int Uses(char separator) => cells.Count(cell => cell.Contains(separator));
        int most = Separators.Max(Uses);
        return most == 0 ? null : Separators.First(separator => 2 * Uses(separator) > most);
    }

    /// <summary>
    /// The names in a cell. A separator inside round brackets is part of a name, and brackets around the whole are a program's.
    /// </summary>
    public static List<string> Split(ReadOnlySpan<char> cell, char? separator)
    {
        bool isProgramsList = cell is ['[', .., ']'];
        cell = isProgramsList ? cell[1..^1] : cell;
        List<string> names = [];
        for (int at = 0, start = 0, depth = 0; at <= cell.Length; at++)
        {
            depth += at == cell.Length ? 0 : cell[at] == '(' ? 1 : cell[at] == ')' && depth > 0 ? -1 : 0;
            if (at == cell.Length || (cell[at] == separator && depth == 0))
            {
                string name = CellText.Name(cell[start..at]);
                if (separator == ',' && names is [.., string before] && TimeText.Continues(before, name))
                {
                    names.RemoveAt(names.Count - 1);
                    name = $"{before}, {name}";
                }

                names.Add(isProgramsList ? name.Trim('\'', '"') : name);
                start = at + 1;
            }
        }

        names.RemoveAll(IsNone);
        return names;
    }
}
