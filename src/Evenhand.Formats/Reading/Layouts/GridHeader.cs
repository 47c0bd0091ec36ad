using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Layouts;

/// <summary>Where a grid keeps its names: which rows are headings, and which columns name the rows.</summary>
internal sealed class GridHeader
{
    private readonly DataRegion region;
    private readonly Table table;
    private readonly ReadOptions options;
    private readonly List<int> rows = [];

    public GridHeader(DataRegion region)
    {
        this.region = region;
        table = region.Table;
        options = region.Source.Options;
        Exists = options.Header ?? FindHeader();
        NameColumns = new NameColumnFinder(region, Exists).Find();
        int bodyStart = Exists ? CollectRows() : 0;
        Body = region.Rows.GetRange(bodyStart, region.Rows.Count - bodyStart);
    }

    public bool Exists { get; }

    /// <summary>The rows of headings.</summary>
    public List<int> Rows => [.. rows, .. region.SubHeadings];

    /// <summary>None, one, or two that are joined: a given name and a family name, or a day and a shift.</summary>
    public int[] NameColumns { get; }

    /// <summary>The rows below the header.</summary>
    public List<int> Body { get; }

    /// <summary>Whether the headings take several rows under an empty corner, as in the export of a date poll.</summary>
    public bool IsStacked => rows.Count > 1 && NameColumns is [int names] && rows.TrueForAll(row => table[row, names].IsEmpty);

    /// <summary>What the heading over the names says.</summary>
    public Heading Corner => !Exists || NameColumns.Length == 0 ? Heading.None
        : HeadingLookup.IsDescription(region.Label(NameColumns[0])) ? Heading.Title
        : HeadingLookup.OfCorner(region.Label(NameColumns[0]));

    /// <summary>The column's lowest heading.</summary>
    public ReadOnlySpan<char> Own(int column)
    {
        if (region.IsSurvey)
        {
            return region.Label(column);
        }

        for (int index = rows.Count - 1; index >= 0; index--)
        {
            if (!table[rows[index], column].IsEmpty)
            {
                return table.Raw(rows[index], column);
            }
        }

        return [];
    }

    /// <summary>The full heading of each column. A heading in an upper row holds until the next one, as a merged cell does.</summary>
    public List<string> Names(List<int> columns)
    {
        if (rows.Count == 1 || columns.Count == 0)
        {
            return columns.ConvertAll(column => region.IsSurvey ? region.LabelName(column) : region.NameAt(rows[0], column));
        }

        // In a mirrored grid, the heading of a group stands over its last column.
        List<int> upper = rows[..^1];
        bool mirrored = NameColumns is [int names] && names > columns[^1]
            && upper.Exists(row => table[row, columns[0]].IsEmpty && !table[row, columns[^1]].IsEmpty);
        List<string> joined = Join(mirrored ? Enumerable.Reverse(columns) : columns);
        if (mirrored)
        {
            joined.Reverse();
        }

        if (columns.FindIndex(column => upper.Exists(row => table[row, column].IsEmpty)) is >= 0 and int gap)
        {
            region.Source.Note(
                $"Joined {rows.Count} rows of headings into names such as {Phrase.Quote(joined[gap])} (column {columns[gap] + 1}). "
                + $"An upper heading also covers the empty cells to its {(mirrored ? "left" : "right")}.");
        }

        return joined;
    }

    public string RowName(int row) => NameColumns is [int only] ? region.NameAt(row, only) : table.Name(row, NameColumns);

    private static bool IsUnit(string cell) =>
        cell == "-" || (NumberText.TryParse($"1 {cell.Trim('(', ')', '[', ']')}", out NumberText number) && !number.Unit.IsEmpty
            && !cell.Any(char.IsAsciiDigit));

    private List<string> Join(IEnumerable<int> columns)
    {
        List<string> joined = [];
        string[] parts = new string[rows.Count];
        foreach (int column in columns)
        {
            bool fresh = false;
            for (int level = 0; level < parts.Length; level++)
            {
                string part = table.Name(rows[level], column);
                if (part.Length > 0 || fresh || level == parts.Length - 1)
                {
                    fresh |= part != parts[level];
                    parts[level] = part;
                }
            }

            joined.Add(
                string.Join(' ', parts.Where((part, level) => !string.IsNullOrEmpty(part) && (level == 0 || part != parts[level - 1]))));
        }

        return joined;
    }

    private bool FindHeader()
    {
        int first = region.Columns[0];

        // A mark such as "#" that starts every row is no heading.
        bool cornerIsHeading = region.HeadingOf(first).NamesRows() && !region.IsConstant(first);
        if (region.Groups.Count > 0 || region.IsSurvey || cornerIsHeading || region.HeadingOf(region.Columns[^1]).NamesAgents()
            || region.Asked.UsesHeadings)
        {
            return true;
        }

        int skip = region.Columns.Count == 1 ? 0 : region.Columns.Count > 2 && region.IsConstant(first) && region.HoldsText(first) ? 2 : 1;
        List<string> line = region.SampleRow(region.Top, skip);
        if (region.Label(first).IsEmpty && options.RowNames != false
            && region.Rows.Skip(1).Take(2).Any(row => !region.Source.Levels.IsValue(table[row, first])))
        {
            return true;
        }

        List<string> below = region.Rows.Count > 1 ? region.SampleRow(region.Rows[1], skip) : [];
        bool? judged = Labels.Judge(region.Source.Levels, line, below);
        if (region.Label(first).IsEmpty && judged != true && line.Count > 1
            && Labels.AreDistinct(line) && Labels.AreDistinct(region.SampleColumn(first))
                && region.Filled(region.Top) == region.Columns.Count - 1)
        {
            // Numbers along both edges of an empty corner: headings if they count up, and otherwise anyone's guess.
            return line.Select((cell, index) => cell == $"{index}" || cell == $"{index + 1}").All(counts => counts)
                ? true
                : throw UnsureOfHeader();
        }

        return judged ?? (region.Source.Levels.IsValue(region.Label(first)) ? false : throw UnsureOfHeader());
    }

    private InputException UnsureOfHeader() => region.Error(ReadFaults.UnsureOfHeader("numbers"), region.Top);

    /// <summary>A corner merged over several rows repeats in each, and so may one in text where the top row has gaps.</summary>
    private bool HasNoName(int row) => NameColumns is not [int names, ..]
        || table[row, names].IsEmpty
        || ((table.Delimiter is null || region.Filled(region.Top) < region.Columns.Count)
            && table[row, names].SequenceEqual(region.Label(names)));

    /// <summary>Gathers the rows of headings, and returns the index of the first row below them.</summary>
    private int CollectRows()
    {
        rows.Add(region.Top);
        int next = 1;
        for (; !region.IsOwnGrid && !region.IsSurvey && next + 1 < region.Rows.Count && HasNoName(region.Rows[next]); next++)
        {
            (int row, int below) = (region.Rows[next], region.Rows[next + 1]);
            List<string> cells = region.SampleRow(row);
            if (cells.TrueForAll(IsUnit))
            {
                region.NoteSkipped([row], "as a row of units");
            }
            else if (NameColumns.Length > 0 && 2 * region.CountValues(cells) < cells.Count
                && (HasNoName(below) || !cells.Exists(region.SampleRow(below).Contains)))
            {
                rows.Add(row);
            }
            else
            {
                break;
            }
        }

        // Headings that are complete and distinct need nothing from the rows above them.
        if (region.Groups.Count > 0 && rows.Count == 1 && region.Filled(region.Top) == region.Columns.Count
            && Labels.AreDistinct(region.Columns.ConvertAll(column => region.LabelName(column))))
        {
            region.NoteSkipped(region.Groups, "above the headings");
        }
        else
        {
            rows.InsertRange(0, region.Groups);
        }

        return next;
    }
}
