using Evenhand.Formats.Reading.Headings;
using Evenhand.Formats.Reading.Messages;

namespace Evenhand.Formats.Reading.Roles;

/// <summary>
/// A role for every row and column of a table. A layout makes it, and it is all that the building of an instance is told.
/// </summary>
internal sealed class TableRoles(DataRegion region, Axis rows, Axis columns)
{
    public DataRegion Region => region;

    /// <summary>Its lines are the rows of data.</summary>
    public Axis Rows => rows;

    /// <summary>Its lines are a grid's columns of values. In any other table every column is among its others.</summary>
    public Axis Columns => columns;

    /// <summary>In words that follow "read as".</summary>
    public required string Layout { get; set; }

    public required IReadOnlyList<int> HeadingRows { get; init; }

    public bool HasHeader => HeadingRows.Count > 0;

    /// <summary>Whether the items are the rows of a form's grid questions.</summary>
    public bool IsForm { get; init; }

    /// <summary>Whether the table, apart from its cells, is a poll, in which a no is never assigned.</summary>
    public bool IsPoll { get; init; }

    /// <summary>Whether the numbers are ranks; null if nothing says, so that they are values until the user says otherwise.</summary>
    public bool? AreRanks { get; init; }

    /// <summary>The columns that spell the name in each row of a grid: a person's, or else an item's.</summary>
    public int[] NameColumns => ColumnsWith(rows.IsAgents ? LineRole.Person : LineRole.Item);

    /// <summary>The column that tells apart people of one name.</summary>
    public int? Identity => ColumnWith(LineRole.Email) ?? ColumnWith(LineRole.Id);

    public List<TableLine> LinesWith(params LineRole[] roles) => columns.Others.FindAll(line => roles.Contains(line.Role));

    public int[] ColumnsWith(params LineRole[] roles) => [.. LinesWith(roles).Select(line => line.Index)];

    public int? ColumnWith(params LineRole[] roles) => LinesWith(roles).FirstOrDefault()?.Index;

    /// <summary>Says which lines became constraints or attributes, and which were left out, without being asked or doubted.</summary>
    public void NoteSetAside()
    {
        static string Label(TableLine line) => (line.Name.Length > 0 ? Phrase.Quote(line.Name) : $"{line.Index + 1}")
            + (line.Reason is RoleReasons.Sum or RoleReasons.Tally ? $" ({line.Reason})" : "");
        Source source = region.Source;
        string[] doubted = [.. source.Notes.Where(note => note.IsDoubt).SelectMany(note => note.Subjects)];
        foreach (Axis axis in (Axis[])[rows, columns])
        {
            List<TableLine> unasked = axis.Others.FindAll(line => line.Reason is not (RoleReasons.Asked or RoleReasons.Replaced)
                && !doubted.Contains(line.Name));
            foreach (IGrouping<LineRole, TableLine> lines in unasked.GroupBy(line => line.Role)
                .Where(lines => lines.Key == LineRole.Skip || (lines.Key == LineRole.Attribute && !region.IsOwnGrid)))
            {
                (List<string> names, List<string> labels) = ([.. lines.Select(line => line.Name)], [.. lines.Select(Label)]);
                source.Note(lines.Key == LineRole.Skip
                    ? ReadNotes.SkippedLines(axis.Noun, names, labels, inGrid: columns.Lines.Count > 0)
                    : ReadNotes.AttributesKept(axis.Noun, names, labels, inGrid: columns.Lines.Count > 0));
            }
        }
    }

    public TableReading Describe(string reason)
    {
        IEnumerable<TableLine> headings = HeadingRows.Select(row => new TableLine(row, "", LineRole.Heading, RoleReasons.ByPlace));
        IEnumerable<TableLine> skipped = region.SkippedRows.Select(row => new TableLine(row.Row, row.Text, LineRole.Skip, row.Reason));
        TableLine[] otherRows = [.. headings.Concat(skipped).Concat(rows.Others).OrderBy(line => line.Index)];
        return new(region.Source.Name, Layout, reason, LinesOf(columns, AreRanks == true ? LineRole.Rank : LineRole.Value), otherRows);
    }

    /// <summary>A grid may have millions of columns, so they are listed only on demand. That must not keep the table alive.</summary>
    private static IEnumerable<TableLine> LinesOf(Axis axis, LineRole role) => axis.Lines
        .Zip(axis.Names, (index, name) => new TableLine(index, name, role, axis.IsAgents ? RoleReasons.OfPerson : RoleReasons.OfItem))
        .Concat(axis.Others).OrderBy(line => line.Index);
}
