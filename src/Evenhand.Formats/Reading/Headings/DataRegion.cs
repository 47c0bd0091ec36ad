using Evenhand.Formats.Reading.Messages;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Formats.Reading.Text;

namespace Evenhand.Formats.Reading.Headings;

/// <summary>The part of a table that holds data: its rows and columns that are not empty, below any title.</summary>
internal sealed class DataRegion
{
    /// <summary>
    /// The corner of a grid that Evenhand wrote. In it, an apostrophe marks a name to take exactly as it stands.
    /// </summary>
    public const string OwnCorner = "Agent/Item";

    /// <summary>
    /// The two cells of the row that gives such a grid's version, from 2 on. To an older reader the second is no value, so it refuses the
    /// grid and does not take what is new for people and items.
    /// </summary>
    public const string VersionHeading = "Format";
    public const string VersionMark = "Evenhand grid version ";

    /// <summary>How the heading of an attribute starts, from version 3 on: "Attribute (Class)".</summary>
    public const string AttributeHeading = "Attribute (";

    /// <summary>How many rows or columns are enough to judge the rest by.</summary>
    public const int SampleSize = 200;

    private readonly string[]? labels;
    private readonly Dictionary<string, string> words = [];
    private Heading[]? headings;

    public DataRegion(Table table)
    {
        Table = table;
        for (int row = 0; row < table.RowCount; row++)
        {
            if (First(row) >= 0 && !IsRule(row))
            {
                Rows.Add(row);
            }
        }

        Origin = Rows.Count > 0 && table[Rows[0], 0] is OwnCorner ? Origin.OwnGrid : Origin.Sheet;
        Version = !IsOwnGrid ? 0 : TakeVersion(3) ?? TakeVersion(2) ?? 1;
        if (Rows.Count > 1 && !IsOwnGrid)
        {
            Title = Take(TopRows.CountTitles(this));
            TopRows.RestoreCorner(this);
        }

        FindColumns();
        InputLimits.CheckTable(Source, (long)Rows.Count * Columns.Count);
        if (Rows.Count > 1 && !IsOwnGrid && Source.Options.Header != false && SurveyHeadings.Find(this) is var (found, moreRows))
        {
            (labels, Origin) = (found, Origin.Survey);
            SubHeadings = Rows.GetRange(1, moreRows);
            Rows.RemoveRange(1, moreRows);
        }

        Groups = Origin != Origin.Sheet || Source.Options.Header == false ? [] : Take(TopRows.CountGroups(this));
        if (Rows.Count > 0 && Origin == Origin.Sheet)
        {
            Timestamp = Source.Options.Header == false ? null : Origins.Timestamp(this);
            Origin = Origins.Of(this);
        }

        if (Origin == Origin.Rallly)
        {
            ((Heading[])[Heading.Name, Heading.Email, Heading.Bookkeeping]).CopyTo(headings ??= FindHeadings(), 0);
        }
    }

    public Table Table { get; }

    public Source Source => Table.Source;

    public Origin Origin { get; }

    public bool IsOwnGrid => Origin == Origin.OwnGrid;

    /// <summary>Whether each row is one sending of a form, so that a later one replaces an earlier.</summary>
    public bool AreResponses => Origin is Origin.Form or Origin.Survey;

    /// <summary>The column of a form's response times.</summary>
    public int? Timestamp { get; }

    /// <summary>The version of our own grid, which guards every name that is a heading in that version; 0 for any other table.</summary>
    public int Version { get; }

    /// <summary>The rows of title and remarks above the table.</summary>
    public List<int> Title { get; } = [];

    /// <summary>The rows of headings over groups of columns, such as a month over its days.</summary>
    public List<int> Groups { get; }

    /// <summary>The row that may be the header, then the rest.</summary>
    public List<int> Rows { get; } = [];

    public List<int> Columns { get; } = [];

    public bool IsSurvey => Origin == Origin.Survey;

    /// <summary>
    /// A survey's further rows of headings, which are part of each <see cref="Label"/> and not among the <see cref="Rows"/>.
    /// </summary>
    public List<int> SubHeadings { get; } = [];

    /// <summary>The rows that a note has said were skipped, each with its first cell.</summary>
    public List<(int Row, string Text, string Reason)> SkippedRows { get; } = [];

    /// <summary>The roles that the options give to columns.</summary>
    public AskedColumns Asked { get => field ?? throw new InvalidOperationException("The table's use is not settled yet."); private set; }

    public int Top => Rows[0];

    /// <summary>Settles <see cref="Asked"/>, once it is known whether this is the table of values or a side table.</summary>
    public void AskRoles(bool holdsValues) => Asked = new(this, holdsValues);

    /// <summary>The column's heading, if the top row holds headings.</summary>
    public ReadOnlySpan<char> Label(int column) => labels is null ? Table[Top, column] : labels[column];

    public string LabelName(int column) => CellText.Name(Label(column));

    /// <summary>Whether the cell is a name that must not be taken for a heading such as "Total".</summary>
    public bool IsLiteral(ReadOnlySpan<char> raw) => IsOwnGrid && raw.StartsWith('\'');

    public string NameAt(int row, int column) =>
        IsLiteral(Table.Raw(row, column)) ? Table.Raw(row, column)[1..].ToString() : Table.Name(row, column);

    public InputException Error(ReadMessage fault, int row, int? column = null) =>
        Source.Error(fault, new(row + 1, column + 1, InTable: true));

    public Heading HeadingOf(int column) => (headings ??= FindHeadings())[column];

    /// <summary>Whether a form keeps the column for itself. Microsoft Forms adds two to each question of a quiz.</summary>
    public bool IsBookkeeping(int column) => column == Timestamp || HeadingOf(column) is Heading.Timestamp or Heading.Bookkeeping
        || (AreResponses && (Label(column).StartsWith("Points - ") || Label(column).StartsWith("Feedback - ")))
        || (IsSurvey && SurveyHeadings.IsBookkeeping(LabelName(column)));

    /// <summary>What the table says around its cells: its title, its upper headings and its corner.</summary>
    public IEnumerable<string> Captions() => Title.Concat(Groups).SelectMany(row => SampleRow(row)).Append(LabelName(Columns[0]));

    /// <summary>Some of the filled cells of a row, leaving out the first columns.</summary>
    public List<string> SampleRow(int row, int skip = 0) => Sample(Columns, skip, column => Sampled(new(row, column)));

    /// <summary>Some of the filled cells of a column, leaving out the first rows.</summary>
    public List<string> SampleColumn(int column, int skip = 1) => Sample(Rows, skip, row => Sampled(new(row, column)));

    /// <summary>The cell as a name. Answers repeat, and many rules sample the same lines, so each word is made once.</summary>
    public string Sampled(CellAddress cell) => Table[cell] is var text && text is [] or [<= '9', ..] ? CellText.Name(text)
        : words.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? name) ? name
        : words[text.ToString()] = CellText.Name(text);

    public int CountValues(List<string> cells) => cells.CountBy(cell => cell).Sum(cell => Source.Levels.IsValue(cell.Key) ? cell.Value : 0);

    /// <summary>Whether the column has cells below its heading, and most are not values.</summary>
    public bool HoldsText(int column) => SampleColumn(column) is { Count: > 0 } cells && 2 * CountValues(cells) < cells.Count;

    /// <summary>Whether the column has cells below its heading, and at least half are values.</summary>
    public bool HoldsValues(int column) => SampleColumn(column) is { Count: > 0 } cells && 2 * CountValues(cells) >= cells.Count;

    public bool HoldsNumbers(int column) =>
        SampleColumn(column) is var cells && 2 * cells.Count(cell => NumberText.TryParse(cell, out _)) >= cells.Count;

    /// <summary>Whether every row has the same text in the column, the top one too.</summary>
    public bool IsConstant(int column) =>
        Rows.Count > 1 && !Table[Top, column].IsEmpty && Rows.TrueForAll(row => Table[row, column].SequenceEqual(Table[Top, column]));

    /// <summary>Whether some cell stands twice in the column.</summary>
    public bool Repeats(int column)
    {
        var seen = new NameIndex();
        return Rows.Exists(row => !Table[row, column].IsEmpty && !seen.TryAdd(Table.Name(row, column)));
    }

    /// <summary>Whether nearly nobody has the same cell twice, as people who list their choices do not.</summary>
    public bool RowsDiffer(IReadOnlyList<int> columns, int skip)
    {
        List<List<string>> rows = [.. Rows.Skip(skip).Take(SampleSize)
            .Select(row => columns.Select(column => CellText.NameKey(Table[row, column])).Where(cell => !ChoiceText.IsNone(cell))
                .ToList())];
        return rows.Exists(cells => cells.Count > 1) && 5 * rows.Count(cells => !Labels.AreDistinct(cells)) <= rows.Count;
    }

    /// <summary>The first filled column of the row, or -1.</summary>
    public int First(int row)
    {
        int column = 0;
        while (column < Table.Width(row) && Table[row, column].IsEmpty)
        {
            column++;
        }

        return column < Table.Width(row) ? column : -1;
    }

    /// <summary>The last filled column of the row, or -1.</summary>
    public int Last(int row)
    {
        int column = Table.Width(row) - 1;
        while (column >= 0 && Table[row, column].IsEmpty)
        {
            column--;
        }

        return column;
    }

    /// <summary>How many cells of the row are filled, from a column on.</summary>
    public int Filled(int row, int from = 0)
    {
        int filled = 0;
        for (int column = from; column < Table.Width(row); column++)
        {
            filled += Table[row, column].IsEmpty ? 0 : 1;
        }

        return filled;
    }

    /// <summary>
    /// Whether the header's line ends before the column, so that a separator inside some cell may have pushed the rest along.
    /// </summary>
    public bool IsBeyondHeadings(int column) => Table.Delimiter is not null && column >= Table.Width(Top);

    /// <summary>The error for a cell that has no heading.</summary>
    public InputException Unheaded(int row, int column)
    {
        if (!IsBeyondHeadings(column))
        {
            return Error(ReadFaults.BlankHeading(Table.Name(row, column), $"{column + 1}"), row, column);
        }

        string hint = Table.Delimiter switch
        {
            ',' => "; a name or number that holds a comma needs quotes around it",
            ' ' => "; a name that holds a space needs quotes around it",
            _ => "",
        };
        return Table.Error($"{Phrase.Quote(Table[row, column])} stands in a column that has no heading{hint}", row, column);
    }

    public void NoteSkipped(List<int> rows, string what)
    {
        if (rows.Count > 0)
        {
            SkippedRows.AddRange(rows.Select(row => (row, Table.Name(row, First(row)), what)));
            string span = rows.Count == 1 ? $"row {rows[0] + 1}" : $"rows {rows[0] + 1} to {rows[^1] + 1}";
            Source.Note($"Skipped {span} {what}: {Phrase.Quote(Table[rows[0], First(rows[0])])}.");
        }
    }

    private static List<string> Sample(List<int> lines, int skip, Func<int, string> text)
    {
        List<string> cells = [];
        for (int index = skip; index < lines.Count && cells.Count < SampleSize; index++)
        {
            if (text(lines[index]) is { Length: > 0 } cell)
            {
                cells.Add(cell);
            }
        }

        return cells;
    }

    private Heading[] FindHeadings()
    {
        var found = new Heading[Columns[^1] + 1];
        foreach (int column in Columns)
        {
            found[column] = column == Columns[0] ? HeadingLookup.OfCorner(Label(column)) : HeadingLookup.Of(Label(column));
        }

        return found;
    }

    private int? TakeVersion(int version) =>
        Rows.RemoveAll(row => Table[row, 0] is VersionHeading && Table.Name(row, 1) == $"{VersionMark}{version}") > 0 ? version : null;

    private List<int> Take(int count)
    {
        List<int> taken = Rows.GetRange(0, count);
        Rows.RemoveRange(0, count);
        return taken;
    }

    /// <summary>A fence around pasted Markdown, or the line under its header.</summary>
    private bool IsRule(int row) => (Table[row, 0].StartsWith("```") && Table.Width(row) == 1)
        || (Table.Delimiter == '|' && Table[row, First(row)].Trim(':') is { Length: > 1 } dashes && !dashes.ContainsAnyExcept('-'));

    private void FindColumns()
    {
        int width = 0;
        foreach (int row in Rows)
        {
            width = Math.Max(width, Table.Width(row));
        }

        bool[] used = new bool[width];
        foreach (int row in Rows)
        {
            for (int column = Table.Width(row) - 1; column >= 0; column--)
            {
                used[column] = used[column] || !Table[row, column].IsEmpty;
            }
        }

        for (int column = 0; column < width; column++)
        {
            if (used[column])
            {
                Columns.Add(column);
            }
        }
    }
}
