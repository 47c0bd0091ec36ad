using System.Text;

namespace Evenhand.Formats;

/// <summary>Reads a plain comma-separated grid.</summary>
internal static class PlainGrid
{
    public static string[][] Rows(ReadOnlySpan<byte> utf8) =>
        [.. Encoding.UTF8.GetString(utf8).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(',', StringSplitOptions.TrimEntries))];

    public static Draft Read(Source source, ReadOnlySpan<byte> utf8)
    {
        string[][] rows = Rows(utf8);
        if (rows.Length == 0)
        {
            throw source.Error("the file is empty");
        }

        string[] items = [.. rows[0].Skip(1).TakeWhile(name => name is not ("Min items" or "Max items"))];
        string[] agents = [.. rows.Skip(1).Select(row => row[0]).TakeWhile(name => name != "Copies")];
        var draft = new Draft(source, "a grid with people in rows", agents, items);
        for (int row = 1; row < rows.Length; row++)
        {
            for (int column = 1; column < Math.Min(rows[row].Length, rows[0].Length); column++)
            {
                string text = rows[row][column] switch { "yes" => "2", "maybe" => "1", "no" or "" => "0", string other => other };
                if (text is "conflict" or "unavailable")
                {
                    draft.Builder.AddConflict(row - 1, column - 1);
                }
                else if (!Rational.TryParse(text, out Rational value))
                {
                    throw source.Error($"'{text}' is not a number", new(row + 1, column + 1, true));
                }
                else if (row > agents.Length)
                {
                    draft.Copies.Set(column - 1, (int)value.Numerator);
                }
                else if (column > items.Length)
                {
                    (rows[0][column] == "Min items" ? draft.MinItems : draft.MaxItems).Set(row - 1, (int)value.Numerator);
                }
                else
                {
                    draft.Builder.SetValue(row - 1, column - 1, value);
                }
            }
        }

        return draft;
    }
}
